package io.maha.e2e.cluster;

import io.maha.model.Entity;
import io.maha.model.Model;
import io.maha.model.Self;
import io.maha.model.World;

/** A model in which one entity throws. */
public final class Faulty implements Model {
  private static final int ENTITIES = 100;

  @Override
  public World world() {
    return World.withoutSpace().populate(ENTITIES, id -> new Fuse());
  }

  static final class Fuse implements Entity<Void> {
    int burnt;

    @Override
    public void step(Self self) {
      if (++burnt == 10 && self.id() == ENTITIES - 1) {
        throw new IllegalStateException("the fuse has burnt down");
      }
    }
  }
}
