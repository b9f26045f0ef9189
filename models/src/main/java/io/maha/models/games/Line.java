package io.maha.models.games;

import io.maha.model.RandomStream;

/** The thesis's connection classes: tables 6.1 and 6.2, whose rates are in kbit/s. */
enum Line {
  POTS_36K(27, 27, 5),
  POTS_56K(40, 25, 4),
  ISDN_64K(64, 64, 3),
  ISDN_128K(128, 128, 3),
  ADSL_256K(128, 256, 2),
  ADSL_640K(128, 640, 2),
  FIBRE(10_000, 10_000, 2),
  DS3(44_736, 44_736, 1),
  STS_1(51_840, 51_840, 1),
  STS_2(103_680, 103_680, 1),
  STS_3(155_520, 155_520, 1),
  STS_6(311_040, 311_040, 1),
  STS_9(466_560, 466_560, 1),
  STS_24(1_244_160, 1_244_160, 1);

  private static final Line[] OF_CLIENTS = {
    POTS_36K, POTS_56K, ISDN_64K, ISDN_128K, ADSL_256K, ADSL_640K, FIBRE
  };
  private static final int[] CLIENT_PERCENTS = {4, 24, 20, 6, 20, 14, 12};
  private static final Line[] OF_SERVERS = {DS3, STS_1, STS_2, STS_3, STS_6, STS_9, STS_24};
  private static final int[] SERVER_PERCENTS = {30, 10, 20, 10, 10, 10, 10};

  final double upBitsPerSecond;
  final double downBitsPerSecond;
  final int latencyMultiplier;

  Line(int up, int down, int latencyMultiplier) {
    this.upBitsPerSecond = 1e3 * up;
    this.downBitsPerSecond = 1e3 * down;
    this.latencyMultiplier = latencyMultiplier;
  }

  static Line ofClient(RandomStream random) {
    return draw(OF_CLIENTS, CLIENT_PERCENTS, random);
  }

  static Line ofServer(RandomStream random) {
    return draw(OF_SERVERS, SERVER_PERCENTS, random);
  }

  private static Line draw(Line[] lines, int[] percents, RandomStream random) {
    int index = 0;
    for (int left = random.nextInt(100); left >= percents[index]; index++) {
      left -= percents[index];
    }
    return lines[index];
  }
}
