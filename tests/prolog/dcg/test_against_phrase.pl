:- module(test_against_phrase, []).
:- use_module(library(plunit)).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(modules), [in_temporary_module/3]).
:- use_module(library(prolog_code), [comma_list/2]).
:- use_module(library(random)).
:- use_module(library(hornparse)).
:- use_module(library(hornparse/support/seeded)).

/** <module> Random DCGs have the solutions that phrase/2 gives them

The grammars have shared variables, impure goals, cuts, negation and pushback.
A `pure` one has only arguments, so that the engine and its blanks are tried too. One that
is `by_hand` has clauses over difference lists, as a student writes them.
*/

:- multifile user:message_hook/3.
:- dynamic quiet/0.

user:message_hook(hornparse(_, _), _, _) :- quiet.

random_rules(by_hand, [(s(_, _) --> {fail}, p(_, _), q(_, _))|Clauses]) :-
    !,
    random_rules(control, Rules),
    maplist(by_hand, Rules, Clauses).
random_rules(Style, Rules) :-
    findall(Rule,
            ( member(Name, [s, p, q]),
              random_between(1, 3, Count),
              between(1, Count, _),
              random_rule(Style, Name, Rule)
            ),
            Rules).

random_rule(Style, Name, (Left --> Body)) :-
    length(Variables, 4),
    category(head, Name, Variables, Head),
    random_between(0, 3, Length),
    length(Items, Length),
    maplist(item(Style, Name, Variables), Items),
    foldl([Item, Rest, (Item, Rest)]>>true, Items, [], Body),
    ( Style == control, maybe(0.05) -> Left = (Head, [a]) ; Left = Head ).

by_hand((Left --> Text), (Head :- Body)) :-
    ( Left = (Category, _) -> true ; Category = Left ),
    threaded(Category, From, To, Head),
    comma_list(Text, Items0),
    ( maybe(0.3) -> append(Items0, [!], Items) ; Items = Items0 ),
    foldl(hand_goal, Items, Goals, From, To),
    comma_list(Body, Goals).

hand_goal(Item, Goal, From, To) :-
    (   ( Item = {Goal} ; Item == !, Goal = ! )
    ->  From = To
    ;   is_list(Item)
    ->  append(Item, To, From),
        Goal = true
    ;   functor(Item, Name, 2),
        memberchk(Name, [s, p, q])
    ->  threaded(Item, From, To, Goal)
    ;   dcg_translate_rule((item --> Item), (item(From, Rest) :- Inner)),
        Goal = (Inner, To = Rest)
    ).

threaded(Category, From, To, Goal) :-
    Category =.. [Name, First, Second],
    Goal =.. [Name, First, Second, From, To].

category(Where, Name, Variables, Category) :-
    value(Variables, First),
    ( Where == head -> value(Variables, Second) ; maybe(0.3) -> value(Variables, Second)
    ; random_member(Second, Variables)
    ),
    Category =.. [Name, First, Second].

value(Variables, Value) :-
    random_member(X, Variables),
    random_member(Y, Variables),
    random_member(Value, [X, X, X, _, a, b, f(X), g(X, Y)]).

item(Style, Name, Variables, Item) :-
    random_member(X, Variables),
    value(Variables, Value),
    (   maybe(0.1)
    ->  random_member(Daughter, [s, p, q])
    ;   memberchk(Name-Below, [s-[p, q], p-[q], q-[q]]),
        random_member(Daughter, Below)
    ),
    category(body, Daughter, Variables, Category),
    (   Name == q
    ->  Symbols = [[a], [b], [X], ([a], Category)]
    ;   Symbols = [[a], [X], Category, Category, Category, ([b], Category)]
    ),
    findall(Variables-Other,
            ( member(Other, [{X = Value}, {member(X, [a, b])}, {lex(X, Value)}, ([a] ; [b], [X])])
            ; Style \== pure,
              member(Other, [ {var(X)}, {nonvar(X)}, {X \== a}, {X \= Value}, {\+ lex(X, _)},
                              {once(lex(X, _))}, {X == a -> true ; X = b}, {first(X)}
                            ])
            ; Style == control,
              member(Other, [!, !, \+ [b], ([a] -> [] ; [X]), {X = a, !}, call(Category)])
            ),
            Others),
    ( maybe(0.65) -> random_member(Item, Symbols) ; random_member(Variables-Item, Others) ).

helpers([lex(a, b), lex(b, _), lex(b, f(a)), (first(X) :- lex(X, _), !)]).

%   Outcome is `skipped` if phrase/2 does not end, or gives a cyclic term.

outcome(Style, Seed, Outcome) :-
    with_seed(Seed, ( random_rules(Style, Rules), random_member(Start, [s(_, _), s(_, _), s(a, _)]) )),
    helpers(Helpers),
    append(Rules, Helpers, Clauses),
    with_output_to(string(Text), forall(member(Clause, Clauses), format('~k.~n', [Clause]))),
    load_grammar(text(Text), Grammar),
    in_temporary_module(
        Module,
        forall(member(Clause, Clauses), test_against_phrase:add(Module, Clause)),
        findall(Found, test_against_phrase:sentence_outcome(Module, Grammar, Text, Start, Found),
                Outcomes)),
    free_grammar(Grammar),
    member(Outcome, Outcomes).

add(Module, Term) :-
    ( Term = (_ --> _) -> dcg_translate_rule(Term, Clause) ; Clause = Term ),
    assertz(Module:Clause).

sentence_outcome(Module, Grammar, Text, Start, Outcome) :-
    member(Words, [[], [a], [b], [a, a], [b, a], [a, b, a]]),
    (   call_with_inference_limit(findall(Start, Module:phrase(Start, Words), Wanted), 3000, Ended),
        Ended \== inference_limit_exceeded
    ->  catch(( parse_forest(Grammar, Words, Forest, [start(Start)]),
                forest_property(Forest, algorithm(Name)),
                findall(Solution, forest_binding(Forest, Solution), Found),
                maplist(as_set, [Wanted, Found], [Right, Own]),
                (   Right \== Own
                ->  Outcome = wrong(Text, Start, Words, Right, Own)
                ;   Right == []
                ->  Outcome = rejected(Name)
                ;   Outcome = parsed(Name)
                )
              ),
              error(hornparse(Class, Problem), _),
              (   ( Problem == cyclic_solution ; Problem = unknown(category, _, _), Wanted == [] )
              ->  Outcome = skipped
              ;   Outcome = wrong(Text, Start, Words, Class, Problem)
              ))
    ;   Outcome = skipped
    ).

as_set(Solutions, Set) :-
    findall(Solution, ( member(Solution, Solutions), numbervars(Solution, 0, _) ), Named),
    sort(Named, Set).

tally(Style, Seeds, Wrong, Parsers) :-
    current_limit(variants, Usual),
    setup_call_cleanup(
        ( assertz(quiet), set_limit(variants, 500) ),
        findall(Outcome, ( between(1, Seeds, Seed), outcome(Style, Seed, Outcome) ), Outcomes),
        ( retractall(quiet), set_limit(variants, Usual) )),
    include(subsumes_term(wrong(_, _, _, _, _)), Outcomes, Wrong),
    findall(Name, member(parsed(Name), Outcomes), Names),
    msort(Names, Sorted),
    clumped(Sorted, Parsers).

:- begin_tests(against_phrase).

test(same_solutions, [forall(member(Style, [pure, impure, control, by_hand])), Wrong == []]) :-
    tally(Style, 120, Wrong, Parsers),
    assertion(( Style == by_hand ; memberchk(engine-Count, Parsers), Count > 10 )),
    assertion(( Style == pure ; memberchk(dcg-Searched, Parsers), Searched > 10 )).

:- end_tests(against_phrase).
