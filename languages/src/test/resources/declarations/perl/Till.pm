package Shop::Till 1.02;
use parent -norequire, 'Shop::Machine';
use base qw(Exporter Shop::Audited);
push @ISA, "Shop::Late";
use constant LIMIT => 10;
use constant { LOW => 1, HIGH => (2, 3) };
our ($VERSION, @EXPORT) = ('1');
my %cache;
Readonly::Scalar my $RATE => 3;
has [qw(size colour)] => (is => 'ro');

sub later;
sub open_drawer ($self, $force = 1, $) { my $note = <<"END"; }
sub ghost {
END
sub _max($$) :lvalue { $#{$_[0]} / 2; s{\}}{'}g; my $inner; sub nested { } }
sub add #(left, right)
  { }
sub Other::Place::helper { }
if ($^O =~ m/#{/) { sub conditional { } }
my $anonymous = sub { };

format STDOUT =
sub ghost { @<<<
.

package Shop::Drawer {
  our @ISA = ('Shop::Till');
  sub y { }
}
class Shop::Coin :isa(Shop::Money) {
  field $worth :param = 1;
  method spend($all) { }
}
package main;
sub run { }
__END__
sub ghost { }
