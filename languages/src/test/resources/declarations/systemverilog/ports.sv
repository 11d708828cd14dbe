module queue #(
  /// How many words fit.
  parameter int DEPTH = pick(4, 8),
  parameter int WIDTH = 8,
  /// What is stored.
  parameter type word_t = logic [WIDTH-1:0]
) (
  // Clock and reset
  input logic clock,
  input word_t words [DEPTH], ///< What comes in.
  output logic full ///< Set when no word fits.
);
endmodule

interface link;
  modport sender (output data), receiver (input data);
endinterface

module latch(d, q);
  input d;
  output q;
  reg q;
endmodule
