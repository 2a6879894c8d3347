:- module(hornparse_deduction_guards,
          [ check_conclusion/4,         % +Guard, +Inferences, +Why, +Conclusion
            check_new_item/2            % +Guard, +Item
          ]).
:- use_module(library(apply), [maplist/2]).
:- use_module('../../support/errors', [raise/3]).
:- use_module('../machinery/hazards', [check_growth/5]).
:- use_module('../machinery/rule_index', [plain_items/2]).

/** <module> What could keep a chart from ever being full

Categories with arguments can grow without end, and a student's rule can
conclude anything. Bundled strategies on context-free grammars skip these checks.
*/

%!  check_conclusion(+Guard, +Inferences, +Why, +Conclusion) is det.
%
%   @error `input` if Conclusion is malformed.

check_conclusion(guard(_, Length, _), Inferences, why(Number, _), Conclusion) :-
    (   well_formed(Conclusion, Length)
    ->  true
    ;   Inferences:inference(Number, Name, File, Line),
        raise(input, malformed_item(Name, Conclusion), file(File, Line))
    ).

%!  check_new_item(+Guard, +Item) is det.
%
%   @error `limit` if the category of Item has grown too much.

check_new_item(guard(Grammar, _, Counts), Item) :-
    (   Item = arc(Head, Found, [], From, To),
        compound(Head)
    ->  plain_items(Found, Body),
        check_growth(Grammar, Counts, rule(Head, Body), From, To)
    ;   true
    ).

well_formed(arc(Head, Found, Wanted, From, To), Length) :-
    callable(Head),
    maplist(body, [Found, Wanted]),
    integer(From),
    integer(To),
    between(0, To, From),
    To =< Length.
well_formed(leftward(Head, Before, Found, After, From, To), Length) :-
    body(Before),
    well_formed(arc(Head, Found, After, From, To), Length).

body(Items) :-
    is_list(Items),
    maplist(item, Items).

item(Item) :-
    nonvar(Item),
    (   Item = cat(Category)
    ->  callable(Category)
    ;   Item = word(_)
    ->  true
    ;   Item = test(_, _, _)
    ).
