:- module(hornparse_quoting,
          [ word_text/2                 % +Word, -Text
          ]).

/** <module> A word in quotes, as a grammar file has it */

%!  word_text(+Word, -Text:string) is det.
%
%   Word in quotes, as a `.cfg` file has it.

word_text(Word, Text) :-
    atom_codes(Word, Codes),
    (   memberchk(0'\', Codes),
        \+ memberchk(0'", Codes)
    ->  Quote = 0'"
    ;   Quote = 0'\'
    ),
    phrase(escaped(Codes, Quote), Escaped),
    format(string(Text), '~c~s~c', [Quote, Escaped, Quote]).

escaped([], _) --> [].
escaped([Code|Codes], Quote) -->
    (   { Code == Quote ; Code == 0'\\ }
    ->  [0'\\, Code]
    ;   [Code]
    ),
    escaped(Codes, Quote).
