winner: >
  message: Well done {name};
