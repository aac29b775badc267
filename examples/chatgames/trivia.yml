# ChatGames rewards. An action set can stand under any key.
enabled: true
rewards:
  always: >
    message: "&aCorrect, &l{name}&a! You win &6{prize} emeralds&a.";
    console command: give {name} emerald {prize};
    sound: ENTITY_PLAYER_LEVELUP, 1, random;
  streak: >
    action bar: &eThree in a row;
    firework: 2, BURST, ORANGE, random, yes, yes;
