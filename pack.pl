name(hornparse).
version('0.1.0').
title('Natural-language parsers to learn from, teach with and use').
keywords([nlp, parsing, grammar, earley, cyk, pcfg, dependency]).
