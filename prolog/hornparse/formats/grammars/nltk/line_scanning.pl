:- module(hornparse_line_scanning,
          [ skip_blanks//0,
            next//1,                    % ?Code
            quoted//1,                  % -Atom
            identifier//1,              % ?Name
            fault//1,                   % +Problem
            place_of/2                  % +At, -Place
          ]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).
:- use_module('../../../text/reading', [blank/1]).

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

%!  next(?Code)// is semidet.
%
%   Code comes next, and stays to be read.

next(Code, Codes, Codes) :-
    Codes = [Code|_].

%!  quoted(-Atom)// is semidet.
%
%   Text in straight or curly quotes. A backslash escapes the closing quote
%   and itself. NLTK has no escapes, so it does not in the word `'\'`, nor if
%   the text would then never close.

quoted(Atom, [Open|Codes0], Codes) :-
    closers(Open, Closers),
    (   Codes0 = [0'\\, Open|Codes1],
        ( Codes1 = [Next|_] -> memberchk(Next, ` \t|`) ; true )
    ->  Text = `\\`
    ;   inside(Codes0, Closers, escapes, Text, Codes1)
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

%!  identifier(?Name:atom)// is semidet.
%
%   A run of letters of any script, digits and underscores, with hyphens
%   inside it.

identifier(Name, Codes0, Codes) :-
    identifier_codes(Codes0, [First|Rest], Codes),
    First \== 0'-,
    atom_codes(Name0, [First|Rest]),
    Name = Name0.

identifier_codes(Codes0, Name, Codes) :-
    (   Codes0 = [Code|Codes1],
        (   Code >= 0'a
        ->  ( Code =< 0'z -> true ; Code > 0xBF, \+ between(0x2000, 0x3000, Code) )
        ;   Code >= 0'A
        ->  ( Code =< 0'Z -> true ; Code =:= 0'_ )
        ;   Code >= 0'0
        ->  Code =< 0'9
        ;   Code =:= 0'-,
            Codes1 = [Next|_],
            code_type(Next, alnum)
        )
    ->  Name = [Code|Name1],
        identifier_codes(Codes1, Name1, Codes)
    ;   Name = [],
        Codes = Codes0
    ).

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
