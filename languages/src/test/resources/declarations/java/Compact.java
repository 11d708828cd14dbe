String greeting = "hello";

void main() {}
