:- module(hornparse_foreign_notations,
          [ refuse_foreign/2            % +Lines, +Name
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../../../support/errors', [raise/3]).

/** <module> Notations that are recognized only to be refused

A file for another tool should be called what it is, not reported as a syntax
error, and least of all be read as bare words.
*/

%!  refuse_foreign(+Lines:list(string), +Name) is det.
%
%   @error `grammar` if one of the first lines shows a notation that is not read.

refuse_foreign(Lines, Name) :-
    (   code_line(Lines, 1, first, Number, Which, Line),
        sign(Notation, Which, Pattern),
        wildcard_match(Pattern, Line)
    ->  raise(grammar, foreign_notation(Notation), file(Name, Number))
    ;   true
    ).

%   Which is `first` for the first line that is no comment.

code_line([Text|Texts], Number0, Which0, Number, Which, Line) :-
    Number0 =< 400,
    split_string(Text, "", " \t", [Trimmed]),
    Next is Number0 + 1,
    (   comment(Trimmed)
    ->  code_line(Texts, Next, Which0, Number, Which, Line)
    ;   (   string_length(Trimmed, Length),
            Most is min(Length, 200),
            sub_string(Trimmed, 0, Most, _, Line),
            Number-Which = Number0-Which0
        ;   code_line(Texts, Next, later, Number, Which, Line)
        )
    ).

comment("").
comment(Line) :-
    member(Mark, ["#", "% ", "%%%", ";", "//"]),
    sub_string(Line, 0, _, _, Mark),
    \+ sub_string(Line, 0, _, _, "#JSGF"),
    !.

%   sign(?Notation, ?Which, ?Pattern)
%
%   A line that fits Pattern, of wildcard_match/2, betrays Notation.

sign(json, first, "\\{").
sign(json, first, "\\[").
sign(json, first, "[[{]\"*").
sign(json, first, "[[{] \"*").
sign(json, first, "\\[[[{]*").
sign(xml, first, "<\\?xml*").
sign(xml, first, "<grammar *=*").
sign(lisp, first, "(def*").
sign(lisp, first, "(set[qf] *").
sign(lisp, first, "([A-Za-z(]* -> *)").
sign(lisp, first, "([A-Za-z(]* --> *)").
sign(jsgf, _, "#JSGF*").
sign(antlr, first, "grammar *;").
sign(nearley, _, "*\\{% *").
sign(nearley, _, "*\\{%").
sign(nearley, _, "*\\{%*%\\}").
sign(nearley, _, "@{builtin,include,lexer,preprocessor} *").
sign(yacc, _, "%token *").
sign(lark, _, "%{import,ignore} *").
sign(patr, _, "<[A-Za-z0-9]* [A-Za-z]*> = {<*>,<*>.,[a-z+-]*,[123]*}").
sign(patr, _, "*: <[A-Za-z0-9]* [A-Za-z]*> = *").
sign(patr, _, "*<[A-Za-z0-9]* [A-Za-z]*>=<*").
sign(patr, _, "{Rule,RULE} * ->*").
sign(patr, _, "Rule \\{*").
sign(patr, _, "* ---> *===*").
sign(patr, _, "[A-Z]*:[a-z]* === *").
sign(lfg, _, "*(^ [A-Z]*)*=*!*").
sign(ccg, _, "* => *[A-Z)]\\\\[A-Z(]*").
sign(gf, first, "{abstract,concrete} * = *").
sign(python, _, "{import nltk,from nltk}*").
sign(python, _, "*.fromstring(*").
sign(python, first, "[A-Za-z]* = {\\{,\\[,\"\"\",'''}").
