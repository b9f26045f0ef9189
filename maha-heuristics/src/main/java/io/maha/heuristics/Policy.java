package io.maha.heuristics;

/** Placeholder until the engine lands. */
public interface Policy {}
