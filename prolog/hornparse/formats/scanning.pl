:- module(hornparse_scanning,
          [ skip_blanks//0,
            quoted//1,                  % -Atom
            fault//1,                   % +Problem
            place_of/2                  % +At, -Place
          ]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).
:- use_module(text, [blank/1]).

/** <module> Small parts for reading a line of a grammar */

%!  skip_blanks// is det.
%
%   Pass over white space.

skip_blanks(Codes0, Codes) :-
    (   Codes0 = [Code|Codes1],
        (   Code =< 0'\s
        ->  true
        ;   Code > 127,
            blank(Code)
        )
    ->  skip_blanks(Codes1, Codes)
    ;   Codes = Codes0
    ).

%!  quoted(-Atom)// is semidet.
%
%   Text in straight or curly quotes. A backslash escapes the closing quote
%   and itself, unless the text would then never close: NLTK has no escapes,
%   so `'\'` is a word there.

quoted(Atom, [Open|Codes0], Codes) :-
    closers(Open, Closers),
    (   inside(Codes0, Closers, escapes, Text, Codes1)
    ->  true
    ;   inside(Codes0, Closers, literal, Text, Codes1)
    ->  true
    ;   fault(unclosed_quote, [Open|Codes0], _)
    ),
    Codes = Codes1,
    atom_codes(Atom, Text).

closers(0'\', `'`).
closers(0'", `"`).
closers(0'‘, `’'`).
closers(0'’, `’'`).
closers(0'‚, `‘’`).
closers(0'“, `”"`).
closers(0'”, `”"`).
closers(0'„, `“”`).

inside([Code|Codes0], Closers, Mode, Text, Codes) :-
    (   Code >= 0'0,
        Code =< 0'z,
        Code =\= 0'\\
    ->  Text = [Code|Text1],
        inside(Codes0, Closers, Mode, Text1, Codes)
    ;   memberchk(Code, Closers),
        \+ apostrophe(Code, Codes0)
    ->  Text = [],
        Codes = Codes0
    ;   Code == 0'\\,
        Mode == escapes,
        Codes0 = [Escaped|Codes1],
        memberchk(Escaped, [0'\\|Closers])
    ->  Text = [Escaped|Text1],
        inside(Codes1, Closers, Mode, Text1, Codes)
    ;   Text = [Code|Text1],
        inside(Codes0, Closers, Mode, Text1, Codes)
    ).

apostrophe(0'’, [Next|_]) :-
    code_type(Next, alpha).

%!  fault(+Problem)// is det.
%
%   Throw `fault(grammar, Problem, Rest)`, with the rest of the line. The
%   reader of the line turns it into a located error.

fault(Problem, Rest, _) :-
    throw(fault(grammar, Problem, Rest)).

%!  place_of(+At, -Place) is det.
%
%   At is `at(line(File, Number, Length), Rest)`, and Place is where the codes
%   Rest begin in that line. Counting them for every token would be quadratic.

place_of(at(line(File, Number, Length), Rest), file(File, Number, Column)) :-
    length(Rest, Left),
    Column is Length - Left + 1.
