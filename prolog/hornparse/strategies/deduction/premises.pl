:- module(hornparse_premises,
          [ holds/3                     % +Premise, +Chart, -Reason
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(lists), [member/2]).
:- use_module('../machinery/rule_index',
              [ empty_rule/4, key_category/2, phrase_rule/4, rule_around/6,
                rule_for/4, symbol_key/2
              ]).
:- use_module(edge_store, [bucket/4]).

/** <module> Looking up the premises of an inference rule in the chart

There is a clause for each premise that a strategy may use; docs/algorithms.md
says what they mean. A look-up is quick if its position and symbol are known,
and otherwise goes through the whole shelf.
*/

%!  holds(+Premise, +Chart, -Reason) is nondet.
%
%   Premise is true in Chart for Reason.

holds(arc(Head, Found, Wanted, From, To), Chart, Reason) :-
    get_dict(waiting, Chart, Waiting),
    next_key(Wanted, Key),
    shelved(Chart, Waiting, To, Key, arc(Head, Found, Wanted, From, To)-Reason).
holds(leftward(Head, Before, Found, After, From, To), Chart, Reason) :-
    get_dict(leftward, Chart, Leftward),
    next_key(Before, Key),
    shelved(Chart, Leftward, From, Key,
            leftward(Head, Before, Found, After, From, To)-Reason).
holds(constituent(Category, From, To), Chart, Reason) :-
    next_key([cat(Category)], Key),
    (   integer(From)
    ->  get_dict(starts, Chart, Starts),
        shelved(Chart, Starts, From, Key, constituent(Category, From, To)-Reason)
    ;   get_dict(ends, Chart, Ends),
        shelved(Chart, Ends, To, Key, constituent(Category, From, To)-Reason)
    ).
holds(wanted(Category, At), Chart, wanted(Number)) :-
    get_dict(waiting, Chart, Waiting),
    named(Waiting, At, Category, Number).
holds(wanted_before(Category, At), Chart, wanted(Number)) :-
    get_dict(leftward, Chart, Leftward),
    named(Leftward, At, Category, Number).
holds(predicted(Category, At), Chart, predicted(Number)) :-
    get_dict(predicted, Chart, Predicted),
    named(Predicted, At, Category, Number).
holds(word(Word, From, To), Chart, word(To)) :-
    get_dict(words, Chart, Words),
    get_dict(read, Chart, Read),
    ( integer(From) -> To is From + 1 ; true ),
    between(1, Read, To),
    From is To - 1,
    arg(To, Words, Word).
holds(position(At), Chart, position(At)) :-
    get_dict(read, Chart, Read),
    between(0, Read, At).
holds(start(Top, Start), Chart, start) :-
    chart{top: Top, start: Given} :< Chart,
    copy_term(Given, Start).
holds(sentence_length(Length), Chart, none) :-
    get_dict(words, Chart, Words),
    compound_name_arity(Words, _, Length).
holds(island(From, To), Chart, island) :-
    get_dict(islands, Chart, Islands),
    once(( member(Island, Islands), From < Island, Island =< To )).
holds(rule(Head, Body), Chart, rule(Id)) :-
    get_dict(rules, Chart, Rules),
    rule_for(Rules, Head, Body, Id).
holds(phrase_rule(Head, Body), Chart, rule(Id)) :-
    get_dict(rules, Chart, Rules),
    phrase_rule(Rules, Head, Body, Id).
holds(empty_rule(Head, Tests), Chart, rule(Id)) :-
    get_dict(rules, Chart, Rules),
    empty_rule(Rules, Head, Tests, Id).
holds(rule_around(Head, Before, Item, After), Chart, rule(Id)) :-
    get_dict(rules, Chart, Rules),
    rule_around(Rules, Before, Item, After, Head, Id).
holds(spans(Items, From, To), Chart, all(Reasons)) :-
    spans(Items, right, Chart, From, To, Reasons).
holds(spans_before(Items, From, To), Chart, all(Reasons)) :-
    spans(Items, left, Chart, To, From, Reasons).

%   Key stays unbound if the next symbol is not known yet.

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
    (   get_dict(kind, Chart, context_free)
    ->  member(Entry, Entries)
    ;   member(Stored, Entries),
        \+ Stored \= Entry,
        copy_term(Stored, Entry)
    ).

%   Edge Number was the first to file Category at At. The keys [] and 0 are
%   those of words and of complete arcs.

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
