"""The command line. Each command parses its words, calls a public function and shows the result."""
