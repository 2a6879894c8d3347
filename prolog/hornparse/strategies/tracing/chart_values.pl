:- module(hornparse_chart_values,
          [ edge_values/6               % +Run, +Item, +Why, +Clause, +Names, -Texts
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../machinery/cyclic_terms', [finite_term/2]).
:- use_module('../machinery/rule_index', [rule_for/4, rule_tables/2]).
:- use_module(step_words, [value_texts/3]).

/** <module> The values with which a chart parser's clause has fired

The engine does not keep them, which would slow every run. But an edge has a
reason for each premise of its rule, so the rule as written is unified again
with the edge and with what its reasons name.
*/

%!  edge_values(+Run, +Item, +Why, +Clause, +Names, -Texts:list(pair)) is semidet.
%
%   Clause has made the edge Item for Why. Names are its variables, and Texts
%   what they were. Run is a dict with the `grammar`, its `words` and the `items`
%   of all edges, the last two as arrays.

edge_values(Run, Stored, why(Inference, Reasons), Clause, Names, Texts) :-
    copy_term(Stored, Item),
    (   integer(Inference)
    ->  Clause = inference(_, Premises, Conclusion),
        maplist(premise_met(Run), Premises, Reasons),
        ignore(concluded(Conclusion, Item)),
        findall(Name-Value, member(Name=Value, Names), Values)
    ;   once(book_values(Inference, Item, Reasons, Run, Given)),
        findall(Name-Value, ( member(Name=_, Names), memberchk(Name-Value, Given) ), Values)
    ),
    get_dict(grammar, Run, Grammar),
    finite_term(Values, Finite),
    value_texts(Grammar, Finite, Texts).

concluded(Conclusion, Item) :-
    (   subsumes_term(arc(_, _+_, _, _, _), Conclusion)
    ->  Conclusion = arc(Head, Earlier+Symbol, Wanted, From, To),
        Item = arc(Head, Found, Wanted, From, To),
        append(Earlier, [Symbol], Found)
    ;   Conclusion = Item
    ).

premise_met(Run, Premise, Reason) :-
    ignore(met(Reason, Premise, Run)).

met(part(Number), Premise, Run) :-
    run_item(Run, Number, Item),
    (   Premise = constituent(Head, From, To)
    ->  Item = arc(Head, _, _, From, To)
    ;   Premise = Item
    ).
met(word(To), word(Word, From, To), Run) :-
    get_dict(words, Run, Words),
    arg(To, Words, Word),
    From is To - 1.
met(position(At), position(At), _).
met(rule(Id), Premise, Run) :-
    ( Premise = rule(Head, Body) ; Premise = phrase_rule(Head, Body) ),
    get_dict(grammar, Run, Grammar),
    rule_tables(Grammar, Rules),
    nonvar(Body),                       % else the conclusion tells, at less cost
    rule_for(Rules, Head, Body, Id).

run_item(Run, Number, Item) :-
    get_dict(items, Run, Items),
    arg(Number, Items, Stored),
    copy_term(Stored, Item).

%   The book's programs, by the names in prolog/textbook/earley.pl and cyk.pl.

book_values(start, arc(_, _, [cat(Start)], _, _), _, Run, ['Words'-List, 'Category'-Start]) :-
    get_dict(words, Run, Words),
    compound_name_arguments(Words, _, List).
book_values(predict, arc(Head, _, Body, At, _), _, _,
            ['CurPos'-At, 'Cat'-Head, 'Expansion'-Body]).
book_values(scan, arc(_, [word(Word)], _, From, To), _, _,
            ['Word'-Word, 'CurPos'-From, 'NextPos'-To]).
book_values(complete, arc(Head, _, Wanted, From, To), [part(Active)|_], Run,
            [ 'CurPos'-To, 'LHS'-Head, 'From'-From, 'Cat'-Symbol, 'Middle'-Middle,
              'Found'-Found, 'Wanted'-Wanted
            ]) :-
    run_item(Run, Active, arc(_, Found, [Symbol|_], _, Middle)).
book_values(tag, arc(Head, [word(Word)], _, From, To), _, _,
            ['Word'-Word, 'Pos'-From, 'NextPos'-To, 'POS'-Head]).
book_values(combine, arc(Head, [Left, Right], _, From, To), [part(First)|_], Run,
            [ 'StartPos'-From, 'Length'-Length, 'EndPos'-To, 'Head'-Head, 'Left'-Left,
              'Right'-Right, 'Middle'-Middle
            ]) :-
    run_item(Run, First, arc(_, _, _, _, Middle)),
    Length is To - From.
