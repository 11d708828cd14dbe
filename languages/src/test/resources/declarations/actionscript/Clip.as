interface game.IClip {
  function play():Void
  function stop():Void;
}
