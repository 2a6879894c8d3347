:- module(hornparse_text_kinds,
          [ is_prolog/1,                % +Lines
            treebank_text/1             % +Lines
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Whether a grammar's file is Prolog, or a treebank given by mistake

The text is only glanced at, so that a file with a syntax error still goes to the
reader that can say where the error is.
*/

%!  treebank_text(+Lines:list(string)) is semidet.
%
%   Lines begin with a bracketed tree, or with a line of CoNLL.

treebank_text(Lines) :-
    member(Line, Lines),
    split_string(Line, "\t", " ", [First|Columns]),
    First \== "",
    \+ starts(First, "#"),
    !,
    (   starts(First, "(")
    ->  \+ sub_string(Line, _, _, _, "->"),
        \+ starts(First, "(def"),
        \+ starts(First, "(set")
    ;   First == "1",
        Columns = [_, _, _|Later],
        member(Column, Later),
        split_string(Column, "", "_0123456789", [""]),
        Column \== ""
    ).

%!  is_prolog(+Lines:list(string)) is semidet.
%
%   Lines are meant as Prolog clauses.

is_prolog(Lines) :-
    prolog_text(Lines),
    \+ rows_not_clauses(Lines).

%   The first line that is no comment decides. Slides write `-->` too, but
%   they end no line with a full stop; a DCG does, whatever its arrow.

prolog_text([Line0|Lines]) :-
    split_string(Line0, "", " \t\u00A0", [Line]),
    (   ( Line == "" ; starts(Line, "#") ; starts(Line, "%") )
    ->  prolog_text(Lines)
    ;   ( starts(Line, ":-") ; starts(Line, "/*") ; opens_term(Line) )
    ->  true
    ;   sub_string(Line, _, 2, 0, Ending),
        string_chars(Ending, [Last, '.']),
        Last \== ' ',
        string_code(1, Line, First),
        code_type(First, lower),
        ( sub_string(Line, _, _, _, "→") ; sub_string(Line, _, _, _, "->") ),
        ( Last == ']' ; sub_string(Line, _, _, _, ", ") ; sub_string(Line, _, _, _, "→") )
    ->  true
    ;   (   sub_string(Line, _, _, _, "-->")
        ->  true
        ;   \+ sub_string(Line, _, _, _, "->"),
            \+ sub_string(Line, _, _, _, "→")
        ),
        member(Other, [Line|Lines]),
        split_string(Other, "%", " \t", [Code|_]),
        \+ starts(Code, "#"),
        sub_string(Code, _, 1, 0, ".")
    ->  true
    ).

starts(Line, Prefix) :-
    sub_string(Line, 0, _, _, Prefix).

opens_term(Line) :-
    split_string(Line, "(", "", [Name, _|_]),
    string_code(1, Name, First),
    code_type(First, lower),
    string_codes(Name, Codes),
    forall(member(Code, Codes), code_type(Code, csym)).

%   Lines cannot be Prolog, though some end in a full stop, as `ROOT S .` and
%   `Punct --> .` do. They have no clause at all, or far fewer full stops than
%   arrows and no word in square brackets.

rows_not_clauses(Lines) :-
    findall(Code, code_line(Lines, Code), [First|Others]),
    Codes = [First|Others],
    (   string_code(1, First, Digit),
        code_type(Digit, digit)
    ->  true
    ;   \+ ( member(Code, Codes), clause_like(Code) )
    ->  \+ ( member(Arrow, ["→", "->"]),
             sub_string(First, _, _, _, Arrow),
             string_code(1, First, Letter),
             code_type(Letter, lower),
             sub_string(First, _, _, 0, "."),
             \+ sub_string(First, _, _, 0, " .")
           )
    ;   findall(x, ( member(Code, Codes), once(sub_string(Code, _, _, _, "-->")) ), Arrows),
        findall(x, ( member(Code, Codes), sub_string(Code, _, _, 0, ".") ), Stops),
        length(Arrows, ArrowCount),
        length(Stops, StopCount),
        StopCount * 2 < ArrowCount,
        \+ ( member(Code, Codes),
             ( sub_string(Code, 0, _, _, ":-") ; bracketed_word(Code) ; opens_clause(Code) )
           )
    ).

code_line(Lines, Code) :-
    member(Line, Lines),
    split_string(Line, "%", " \t", [Code|_]),
    Code \== "",
    \+ sub_string(Code, 0, _, _, "#").

clause_like(Code) :-
    (   sub_string(Code, _, _, _, "-->")
    ;   sub_string(Code, _, _, _, ":-")
    ;   opens_clause(Code)
    ;   bracketed_word(Code), sub_string(Code, _, _, 0, ".")
    ),
    !.

opens_clause(Code) :-
    split_string(Code, "(", "", [Name, _|_]),
    string_codes(Name, [First|Codes]),
    code_type(First, lower),
    forall(member(Other, Codes), code_type(Other, csym)).

bracketed_word(Code) :-
    split_string(Code, "[", "", [_|Pieces]),
    member(Piece, Pieces),
    string_code(1, Piece, First),
    code_type(First, lower).
