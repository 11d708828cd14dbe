module Apiary # :nodoc:
  SIZE = 10
  Frame = Struct.new(:cells) do
    def full? = cells.all?
  end
  Swarmed = Class.new(Errors::Base)

  class Hive < ::Box
    include Comparable, Apiary::Warm
    extend Forwardable
    attr_reader :frames, "queen"
    SECRET = <<~TEXT
      def ghost
    TEXT
    private_constant :SECRET

    def initialize(frames = [], class: nil, &block)
      return unless frames.class
      total = if frames.empty? then 0 else 1 end
      while total < 3 do total += 1 end
      until done?
        case total when ?( then :end end
      end
      puts "#{frames.map { |f| "end #{f}" }}", %w[if do], /end/ if total
    end

    def self.build name, size: 1
      ::Kernel.loop do end
    end
    def <=>(other) frames <=> other.frames end
    def name=(name); end
    def /(other); end
    def sting; end # :nodoc:
    alias split /
    alias_method :make, :build

    class << self
      attr_accessor :default
      private
      def count; end
    end

    if RUBY_VERSION > "3"
      def modern; end
    else
      protected def ancient; end
    end

    private

    def buzz; end
    def hum; end
    public :hum
    # :stopdoc:
    public
    def inner; end
  end

  module Apiary::Tools
    module_function
    def smoke; end
  end
end
__END__
def ghost
