:- module(hornparse_premises,
          [ holds/3                     % +Premise, +Chart, -Reason
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(lists), [member/2]).
:- use_module('../machinery/rule_index',
              [ empty_rule/4, key_category/2, phrase_rule/4, rule_around/6,
                rule_for/4, symbol_key/2
              ]).
:- use_module(edge_store, [bucket/4, chart_rules/2]).

/** <module> Looking up the premises of an inference rule in the chart */

%!  holds(+Premise, +Chart, -Reason) is nondet.
%
%   Premise is true in Chart for Reason.

holds(arc(Head, Found, Wanted, From, To), Chart, Reason) :-
    arg(4, Chart, Waiting),
    next_key(Wanted, Key),
    shelved(Chart, Waiting, To, Key, arc(Head, Found, Wanted, From, To)-Reason).
holds(leftward(Head, Before, Found, After, From, To), Chart, Reason) :-
    arg(7, Chart, Leftward),
    next_key(Before, Key),
    shelved(Chart, Leftward, From, Key,
            leftward(Head, Before, Found, After, From, To)-Reason).
holds(constituent(Category, From, To), Chart, Reason) :-
    Chart = chart(_, _, _, _, Starts, Ends, _, _),
    next_key([cat(Category)], Key),
    (   integer(From)
    ->  shelved(Chart, Starts, From, Key, constituent(Category, From, To)-Reason)
    ;   shelved(Chart, Ends, To, Key, constituent(Category, From, To)-Reason)
    ).
holds(wanted(Category, At), Chart, wanted(Number)) :-
    arg(4, Chart, Waiting),
    named(Waiting, At, Category, Number).
holds(wanted_before(Category, At), Chart, wanted(Number)) :-
    arg(7, Chart, Leftward),
    named(Leftward, At, Category, Number).
holds(predicted(Category, At), Chart, predicted(Number)) :-
    arg(8, Chart, Predicted),
    named(Predicted, At, Category, Number).
holds(word(Word, From, To), Chart, word(To)) :-
    arg(3, Chart, input(Words, Read, _, _, _)),
    ( integer(From) -> To is From + 1 ; true ),
    between(1, Read, To),
    From is To - 1,
    arg(To, Words, Word).
holds(position(At), Chart, position(At)) :-
    arg(3, Chart, input(_, Read, _, _, _)),
    between(0, Read, At).
holds(start(Top, Start), Chart, start) :-
    arg(3, Chart, input(_, _, Top, Given, _)),
    copy_term(Given, Start).
holds(sentence_length(Length), Chart, none) :-
    arg(3, Chart, input(Words, _, _, _, _)),
    compound_name_arity(Words, _, Length).
holds(island(From, To), Chart, island) :-
    arg(3, Chart, input(_, _, _, _, Islands)),
    once(( member(Island, Islands), From < Island, Island =< To )).
holds(rule(Head, Body), Chart, rule(Id)) :-
    chart_rules(Chart, Rules),
    rule_for(Rules, Head, Body, Id).
holds(phrase_rule(Head, Body), Chart, rule(Id)) :-
    chart_rules(Chart, Rules),
    phrase_rule(Rules, Head, Body, Id).
holds(empty_rule(Head, Tests), Chart, rule(Id)) :-
    chart_rules(Chart, Rules),
    empty_rule(Rules, Head, Tests, Id).
holds(rule_around(Head, Before, Item, After), Chart, rule(Id)) :-
    chart_rules(Chart, Rules),
    rule_around(Rules, Before, Item, After, Head, Id).
holds(spans(Items, From, To), Chart, all(Reasons)) :-
    spans(Items, right, Chart, From, To, Reasons).
holds(spans_before(Items, From, To), Chart, all(Reasons)) :-
    spans(Items, left, Chart, To, From, Reasons).

next_key(Items, Key) :-
    (   Items == []
    ->  Key = 0
    ;   nonvar(Items),
        Items = [Item|_],
        nonvar(Item),
        \+ ( Item = cat(Category), var(Category) )
    ->  symbol_key(Item, Key)
    ;   true
    ).

%   One edge may serve twice in an inference, so each use gets fresh variables.

shelved(Chart, Shelf, Position, Key, Entry) :-
    bucket(Shelf, Position, Key, bucket(_, Entries)),
    (   arg(2, Chart, context_free)
    ->  member(Entry, Entries)
    ;   member(Stored, Entries),
        \+ Stored \= Entry,
        copy_term(Stored, Entry)
    ).

named(Shelf, At, Category, Number) :-
    next_key([cat(Category)], Key),
    bucket(Shelf, At, Key, bucket(Number, _)),
    Key \== [],
    Key \== 0,
    key_category(Key, Category).

spans([], _, _, At, At, []).
spans([Item|Items], Side, Chart, Near, Far, [Reason|Reasons]) :-
    ( Side == right -> From-To = Near-Next ; From-To = Next-Near ),
    (   Item = cat(Category)
    ->  holds(constituent(Category, From, To), Chart, Reason)
    ;   Item = word(Word)
    ->  holds(word(Word, From, To), Chart, Reason)
    ;   Next-Reason = Near-none
    ),
    spans(Items, Side, Chart, Next, Far, Reasons).
