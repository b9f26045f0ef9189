package io.maha.runtime.load;

import java.time.Duration;

/**
 * How one PEU reaches the run's load map, which PEU 0 hosts.
 *
 * @param clusterName secret, since it is all that admits a client
 * @param host PEU 0's address or name, which need not resolve yet
 * @param bindAddress where PEU 0 listens
 * @param timeout how long the map may take to start, and an epoch to become whole
 */
public record HazelcastSettings(
    int peu, String clusterName, String host, int port, String bindAddress, Duration timeout) {}
