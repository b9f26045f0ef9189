package io.maha.heuristics.papers;

import io.maha.heuristics.Intentions;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/**
 * Sends each entity to where its main partner ends up, in linear time. In a chain, all go where the
 * last one goes. In a cycle, of which a swap is the shortest, the lowest id stays and the others
 * join it.
 */
final class TransitiveDependencies {
  private static final int NOT_LEAVING = -1;

  private enum State {
    ON_PATH,
    RESOLVED
  }

  private TransitiveDependencies() {}

  static void resolve(Intentions moves) {
    int[] partnerMove = linkPartners(moves);
    State[] states = new State[moves.size()];
    IntArrayList path = new IntArrayList();
    for (int start = 0; start < moves.size(); start++) {
      int move = start;
      while (move != NOT_LEAVING && states[move] == null) {
        states[move] = State.ON_PATH;
        path.add(move);
        move = partnerMove[move];
      }
      int destination;
      if (move == NOT_LEAVING) {
        destination = moves.to(path.topInt());
      } else if (states[move] == State.RESOLVED) {
        destination = moves.to(move);
      } else {
        destination = moves.from(lowestInCycle(moves, partnerMove, move));
      }
      while (!path.isEmpty()) {
        states[path.topInt()] = State.RESOLVED;
        moves.redirect(path.popInt(), destination);
      }
    }
  }

  private static int[] linkPartners(Intentions moves) {
    Long2IntOpenHashMap moveOfEntity = new Long2IntOpenHashMap(moves.size());
    for (int move = 0; move < moves.size(); move++) {
      moveOfEntity.put(moves.entity(move), move);
    }
    int[] partnerMove = new int[moves.size()];
    for (int move = 0; move < moves.size(); move++) {
      partnerMove[move] = moveOfEntity.getOrDefault(moves.partner(move), NOT_LEAVING);
    }
    return partnerMove;
  }

  private static int lowestInCycle(Intentions moves, int[] partnerMove, int member) {
    int lowest = member;
    for (int move = partnerMove[member]; move != member; move = partnerMove[move]) {
      if (moves.entity(move) < moves.entity(lowest)) {
        lowest = move;
      }
    }
    return lowest;
  }
}
