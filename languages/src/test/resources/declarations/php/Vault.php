<h1>class Ghost {}</h1>
<?php
declare(strict_types=1);

namespace Bank\Rooms;

use Bank\Parts\{Lock as Latch, Hinge};
use function Bank\weigh;

const LIMIT = 10, FLOOR = -1;
define('BANK_OPEN', true);
/** The one vault. */
$vault = new class extends Vault { public function ghost() {} };

/**
 * @property-read array<string, int> $ledger
 * @method static Vault|null open(string $code = ')') Opens it.
 * @method close()
 */
#[Guarded([1, 2])]
final readonly CLASS Vault EXTENDS \Bank\Room implements Countable, Parts\Safe
{
    use Alarmed, Timed { Alarmed::ring insteadof Timed; }

    final protected const int LIST = 3;
    const FUNCTION = 'f';
    var $old;
    private static ?array $a = [1, 2], $b;
    public private(set) (A&B)|null $key { get => $this->key; }

    public function __construct(#[Secret] private Latch $lock, int ...$codes) { echo "{$row["}"]}", '
}'; }
    #[\Deprecated]
    abstract static function &list(): static;
}

enum Metal: string implements Heavy { case Gold = 'g'; case Default; }
trait Timed { function tick() {} }
interface Heavy extends Countable {}
if (!function_exists('audit')) {
    function audit(callable $check = null) {}
} else {
    $later = function () {};
}
namespace Bank\Yard;
function park() {} ?>
<p>function ghost() {}</p>
