using System;
using var file = Open();
var total = new[] { 1, 2 }.Sum();
if (total > 1) { Run(); } else { Stop(); }
void Run() { }

namespace Outer { namespace Inner { class Deep { } } }
