apiVersion: v2
name: maha
description: Distributed simulation that gives the same answer on any number of pods
type: application
version: 0.1.0
appVersion: 0.1.0
kubeVersion: ">=1.30.0-0"
