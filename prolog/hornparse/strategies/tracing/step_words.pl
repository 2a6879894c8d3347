:- module(hornparse_step_words,
          [ symbol_texts/3,             % +Grammar, +Items, -Texts
            numbered_rule_text/3,       % +Grammar, +Id, -Text
            rule_places/3,              % +Grammar, +Id, -Places
            shown_places/2,             % +Place, -Places
            value_texts/3,              % +Grammar, +Values, -Texts
            joined/3                    % +Texts, +Separator, -Text
          ]).
:- encoding(utf8).
:- use_module(library(apply), [convlist/3, exclude/3, foldl/5, maplist/3]).
:- use_module('../../grammar/grammar', [rule_place/3]).
:- use_module('../../grammar/labels', [shown_items/3, shown_rule/3]).
:- use_module('../../grammar/notation', [item_text/2, rule_text/2]).
:- use_module('../machinery/rule_index', [is_test/1]).

/** <module> Symbols and rules as the text of a step */

%!  symbol_texts(+Grammar, +Items:list, -Texts:list(string)) is det.
%
%   Texts show body Items. A variable that they share has one name.

symbol_texts(Grammar, Items, Texts) :-
    exclude(is_test, Items, Symbols),
    shown_items(Grammar, Symbols, Labels),
    foldl(shown, Items, Shown, Labels, []),
    (   ground(Shown)
    ->  Named = Shown
    ;   copy_term(Shown, Named, _),
        numbervars(Named, 0, _, [singletons(true)])
    ),
    maplist(item_text, Named, Texts).

shown(Item, Shown, Labels0, Labels) :-
    (   Item = test(_, Goal, _)
    ->  Labels = Labels0,
        (   subsumes_term(_:computed_value(_, _), Goal)
        ->  Shown = goal(compute)
        ;   Shown = goal(Goal)
        )
    ;   Labels0 = [Shown|Labels]
    ).

%!  numbered_rule_text(+Grammar, +Id:integer, -Text:string) is det.
%
%   Text shows rule Id.

numbered_rule_text(Grammar, Id, Text) :-
    shown_rule(Grammar, Id, Rule),
    rule_text(Rule, Text).

%!  rule_places(+Grammar, +Id, -Places:list) is det.
%!  shown_places(+Place, -Places:list) is det.
%
%   Places has `place(File, Line, Column)` for where rule Id was written, or for a
%   Place as in support/errors.pl. It is [] if that is not known.

rule_places(Grammar, Id, Places) :-
    (   integer(Id),
        rule_place(Grammar, Id, Place)
    ->  shown_places(Place, Places)
    ;   Places = []
    ).

shown_places(Place, Places) :-
    (   ( Place = file(Name, Line, Column) ; Place = file(Name, Line), Column = 0 )
    ->  atom_string(Name, File),
        Places = [place(File, Line, Column)]
    ;   Places = []
    ).

%!  value_texts(+Grammar, +Values:list(pair), -Texts:list(pair)) is det.
%
%   Texts has Name-Text for each Name-Value that has something to show. Symbols
%   are written as in the rest of the trace.

value_texts(Grammar, Values, Texts) :-
    convlist(named_text(Grammar), Values, Texts).

named_text(Grammar, Name-Value, Label-Text) :-
    nonvar(Value),
    \+ ( Value = [First|_], var(First) ),
    atom_string(Name, Label),
    value_text(Grammar, Value, Text).

value_text(Grammar, Value, Text) :-
    (   var(Value)
    ->  Text = "_"
    ;   ( atom(Value) ; number(Value) )
    ->  atom_string(Value, Text)
    ;   is_list(Value)
    ->  maplist(value_text(Grammar), Value, Texts),
        atomic_list_concat(Texts, ', ', Inner),
        atomics_to_string(['[', Inner, ']'], Text)
    ;   Value = cat(Name),
        atom(Name)
    ->  atom_string(Name, Text)
    ;   ( Value = cat(_) ; Value = word(_) ; is_test(Value) )
    ->  symbol_texts(Grammar, [Value], [Text])
    ;   ( Value = seek(Symbol), Name = seek ; Value = found(Symbol), Name = found )
    ->  value_text(Grammar, Symbol, Inner),
        atomics_to_string([Name, '(', Inner, ')'], Text)
    ;   Value = From-To
    ->  maplist(value_text(Grammar), [From, To], Texts),
        joined(Texts, -, Text)
    ;   Value == cut(off)
    ->  Text = "…"
    ;   symbol_texts(Grammar, [cat(Value)], [Text])
    ).

%!  joined(+Texts:list, +Separator, -Text:string) is det.
%
%   Text has Texts with Separator between them.

joined(Texts, Separator, Text) :-
    atomic_list_concat(Texts, Separator, Atom),
    atom_string(Atom, Text).
