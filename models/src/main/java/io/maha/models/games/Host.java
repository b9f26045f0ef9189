package io.maha.models.games;

/** A server or a client, as the network sees it. */
record Host(long id, int area, Line line) {}
