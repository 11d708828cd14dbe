`ifndef BUS_SV
`define BUS_SV
`define CHECK(a, b = 1) \
  function void ghost(); endfunction

package bus_pkg;
  import base_pkg::*, other_pkg::item;
  import "DPI-C" context c_peek = function int peek(input int address);
  typedef class driver;
  typedef enum bit [1:0] { IDLE = 2'b00, BUSY } state_t;
  typedef struct packed { bit valid; logic [7:0] data; } beat_t;
  typedef driver #(int) int_driver;
  localparam int WIDTH = 8, DEPTH = WIDTH * 2;

  interface class sink;
    pure virtual function void put(int value);
  endclass

  virtual class driver #(type T = int) extends base_pkg::component #(.T(T)) implements sink;
    `register(driver#(T))
    local rand bit busy = 0, queue[$];
    virtual interface bus_if port;
    constraint small_c { busy inside {0, 1}; }
    covergroup seen with function sample(int x);
      coverpoint x;
    endgroup
    extern protected task run(
      // how often
      input int count);
    static function automatic pool #(T)::handle make(); return null; endfunction : make
    function new(string name = "endfunction"); endfunction
  endclass : driver

  task driver::run(input int count);
    fork begin end join_none
    disable fork;
  endtask
endpackage

module counter import bus_pkg::*; #(parameter N = 4) (input logic clock, output logic [N-1:0] count);
  (* keep *) wire \odd[0] ;
  adder #(.N(N)) first (.a(count)), second (.a(count));
  assign count = '{default: 0};
  always_ff @(posedge clock) if (count) begin : step
    case (count) 0: count <= 1; endcase
  end else count <= 0;
  stable: assert property (@(posedge clock) count) else $error("no");
  property rises; @(posedge clock) count |=> count; endproperty
  if (N > 2) begin : wide
    function int half(int x); return x / 2; endfunction
  end
endmodule

interface bus_if (input clock);
  modport master (output data), slave (input data);
endinterface
`endif
