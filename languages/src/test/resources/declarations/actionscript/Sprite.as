package game.view
{
    import flash.display.*
    import flash.events.Event;
    use namespace engine;

    [Event(name="done")]
    public dynamic class Sprite extends flash.display.Shape implements IDrawn, IMoved
    {
        include "Version.as"
        public static const LIMIT:int = 4, PATTERN:RegExp = /[{]/
        private var parts:Vector.<Vector.<int>> = new <Vector.<int>>[]
        [Deprecated]
        engine var anything:*
        var markup:XML = <a>it's {x}</a>;
        trace("loaded");

        public function Sprite(name:String = null, ...rest) { }
        public function get width():Number { return 0; }
        public function set width(value:Number):void { }
        override protected function get(key:*):* { }
        CONFIG::debug {
            function dump():void { }
        }
    }
}
