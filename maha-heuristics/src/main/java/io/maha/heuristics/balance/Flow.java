package io.maha.heuristics.balance;

/** A number of entities that go from one LP to another in one step. */
public record Flow(int from, int to, int entities) {}
