:- module(hornparse_parseval_parameters,
          [ option_parameters/2         % +Options, -Parameters
          ]).
:- use_module(library(lists), [append/3, member/2, nth1/3, reverse/2]).
:- use_module('../support/errors', [raise/3]).
:- use_module('../text/reading', [read_lines/2, source_name/2, split_words/2]).

/** <module> The parameter files of EVALB

Parameters are a list of `labelled(Boolean)`, `cutoff(Length)`,
`max_errors(Count)`, `delete(Label)`, `delete_for_length(Label)`,
`quote_label(Label)`, `same_label(A, B)` and `same_word(A, B)`. Of the first three
the first counts. Without a file there is also `lenient`: see choose_words/3.
*/

%!  option_parameters(+Options, -Parameters:list) is det.
%
%   Parameters are those of the file in the option `parameters(Source)`, or else
%   Collins' conventions.

option_parameters(Options, Parameters) :-
    (   memberchk(parameters(Source), Options)
    ->  read_parameters(Source, Given)
    ;   findall(Parameter, collins(Parameter), Given)
    ),
    append(Given, [labelled(true), cutoff(40), max_errors(10)], Parameters).

collins(lenient).
collins(delete(Label)) :-
    member(Label, ['TOP', '-NONE-', ',', :, '``', '\'\'', '.']).
collins(delete_for_length('-NONE-')).
collins(same_label('ADVP', 'PRT')).

read_parameters(Source, Parameters) :-
    read_lines(Source, Lines),
    source_name(Source, Name),
    findall(Parameter,
            ( nth1(Number, Lines, Line),
              split_words(Line, [Key|Values]),
              \+ sub_atom(Key, 0, _, _, #),
              line_parameter(Key, Values, file(Name, Number), Parameter)
            ),
            InOrder),
    (   InOrder == []
    ->  raise(input, no_parameters, file(Name))
    ;   reverse(InOrder, Parameters)
    ).

line_parameter(Key, Values, Place, Parameter) :-
    (   keyword(Key, Types, Arguments, Parameter)
    ->  (   typed(Types, Values, Arguments)
        ->  true
        ;   raise(input, bad_parameter(Key, Types), Place)
        )
    ;   findall(Known, keyword(Known, _, _, _), Keys),
        raise(input, unknown(parameter, Key, Keys), Place)
    ).

keyword('DEBUG', [number], [Level], debug(Level)).
keyword('MAX_ERROR', [number], [Count], max_errors(Count)).
keyword('CUTOFF_LEN', [number], [Length], cutoff(Length)).
keyword('LABELED', [flag], [Flag], labelled(Flag)).
keyword('DELETE_LABEL', [label], [Label], delete(Label)).
keyword('DELETE_LABEL_FOR_LENGTH', [label], [Label], delete_for_length(Label)).
keyword('EQ_LABEL', [label, label], [A, B], same_label(A, B)).
keyword('EQ_WORD', [word, word], [A, B], same_word(A, B)).
keyword('QUOTE_LABEL', [label], [Label], quote_label(Label)).

typed([], Rest, []) :-
    (   Rest = [Comment|_]
    ->  sub_atom(Comment, 0, _, _, #)
    ;   true
    ).
typed([Type|Types], [Text|Texts], [Value|Values]) :-
    value(Type, Text, Value),
    typed(Types, Texts, Values).

value(number, Text, Number) :-
    atom_number(Text, Number),
    integer(Number),
    Number >= 0.
value(flag, Text, Flag) :-
    memberchk(Text-Flag, ['0'-false, '1'-true]).
value(label, Label, Label).
value(word, Word, Word).
