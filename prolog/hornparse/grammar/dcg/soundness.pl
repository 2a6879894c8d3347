:- module(hornparse_soundness,
          [ order_dependence/3,         % +Grammar, +Start, -Reason
            may_depend_on_order/2,      % +Grammar, +Category
            is_recursive_goal/2         % +Grammar, +Goal
          ]).
:- use_module(library(apply), [foldl/4, partition/4]).
:- use_module(library(lists), [max_list/2, member/2]).
:- use_module('../grammar', [grammar_module/4, grammar_property/2]).
:- autoload('../goals', [declaration/2, goal_box/2]).
:- autoload('../sandbox/sandbox', [goal_status/3, inner_goals/3, program_clause/3]).
:- autoload('../sandbox/printing', [printing_goal/3]).
:- autoload('../sandbox/stand_ins', [stand_in/4]).
:- autoload(calls, [reachable_rules/3, rule_goal/2]).
:- autoload(dataflow,
            [ among/2, grounded/4, inherited_places/3, marked_arguments/4, open_places/3,
              without/3
            ]).

/** <module> Whether a DCG means the same from the words up as from the top down

Prolog calls a category with what its mother and its left sisters know. A chart
builds it from its words alone, and unifies afterwards. For pure logic the two
come to the same. They differ where a goal asks about the state of a variable:

    s --> subj(N), act(N).
    subj(many) --> [moths].
    act(N) --> [hum], {\+ N = one}.

Prolog runs the goal with N = many, and it succeeds. A chart runs it with N
unbound, and it fails. So such a goal is sound in a chart only if each of its
variables is ground by then, or cannot have got a value from above.

    ?- order_dependence(Grammar, s, Reason).
    Reason = inherited(3, \+ _ = one).
*/

%!  order_dependence(+Grammar, +Start, -Reason) is semidet.
%
%   Only Prolog's own order of search is sure to give Start the solutions that
%   phrase/2 does. Reason names the first rule to blame, by its number:
%
%     - control(Id, Name): it has a cut, pushback or the like
%     - inherited(Id, Goal): Goal may depend on a value from above
%     - effect(Id, Goal): Goal stores something, or is not known
%     - prints(Id, Goal): the solutions are the same, but not what is printed

order_dependence(Grammar, Start, Reason) :-
    grammar_property(Grammar, program(_)),
    variant_sha1(Start, Key),
    grammar_module(Grammar, dependence(Key), judge(Grammar, Start), Verdict),
    Verdict:depends(Reason).

%!  may_depend_on_order(+Grammar, +Category) is semidet.
%
%   As order_dependence/3, whatever arguments Category may have been called with.

may_depend_on_order(Grammar, Category) :-
    grammar_property(Grammar, program(_)),
    functor(Category, Name, Arity),
    functor(Start, Name, Arity),
    numbervars(Start, 0, _),
    order_dependence(Grammar, Start, _).

judge(Grammar, Start, Verdict) :-
    dynamic(Verdict:depends/1),
    reachable_rules(Grammar, Start, Rules),
    (   reason(Grammar, Start, Rules, Reason)
    ->  assertz(Verdict:depends(Reason))
    ;   true
    ).

reason(_, _, Rules, control(Id, Name)) :-
    member(Wanted, [proper, any]),
    member(rule(Id, _, Body), Rules),
    member(control(Name, _), Body),
    ( Wanted == proper -> Name \== choice ; true ).
reason(Grammar, _, Rules, effect(Id, Goal)) :-
    member(Rule, Rules),
    rule_goal(Rule, Goal),
    goal_kind(Grammar, Goal, effect),
    arg(1, Rule, Id).
reason(Grammar, Start, Rules, inherited(Id, Goal)) :-
    inherited_places(Rules, Start, Inherited),
    open_places(Grammar, Rules, Open),
    member(rule(Id, Head, Body), Rules),
    memberchk(goal(_), Body),
    marked_arguments(Inherited, Head, Given, _),
    foldl(conjuncts, Body, Items, []),
    (   first_symbol(Items, First),
        Items = [goal(_)|_]
    ->  Early = First                   % a chart has it before it runs the first goal
    ;   Early = []
    ),
    exposed(Items, Grammar, Open, Given-Early, [], [], Goal).
reason(Grammar, _, Rules, prints(Id, Goal)) :-
    member(Rule, Rules),
    rule_goal(Rule, Goal),
    goal_kind(Grammar, Goal, printing),
    arg(1, Rule, Id).

conjuncts(Item, Items, Rest) :-
    (   Item = goal(Goal),
        nonvar(Goal),
        Goal = (A, B)
    ->  foldl(conjuncts, [goal(A), goal(B)], Items, Rest)
    ;   Items = [Item|Rest]
    ).

first_symbol(Items, Symbol) :-
    member(Symbol, Items),
    Symbol \= goal(_),
    !.

%   Before has the items so far. Each may have joined its variables, so a value
%   from above spreads through them, though not through a ground variable.

exposed([Item|Items], Grammar, Open, Given-Early, Before, Ground0, Goal) :-
    (   Item = goal(Goal),
        inspected(Grammar, Goal, Inspected),
        term_variables(Inspected, Variables),
        term_variables(Given-Early, Sources),
        without(Sources, Ground0, Live),
        spread(Before, Ground0, Live, Tainted),
        member(Variable, Variables),
        among(Variable, Tainted)
    ->  true
    ;   grounded(Open, Item, Ground0, Ground),
        ( Item = goal(_) -> Still = Early ; Still = [] ),
        exposed(Items, Grammar, Open, Given-Still, [Item|Before], Ground, Goal)
    ).

spread(Items, Ground, Tainted0, Tainted) :-
    partition(touches(Tainted0), Items, Touching, Others),
    (   Touching == []
    ->  Tainted = Tainted0
    ;   term_variables(Tainted0-Touching, Joined),
        without(Joined, Ground, Tainted1),
        spread(Others, Ground, Tainted1, Tainted)
    ).

touches(Variables, Item) :-
    term_variables(Item, Own),
    member(Variable, Own),
    among(Variable, Variables),
    !.

%   Goal answers otherwise, or raises an error, if Part is less bound than in Prolog.

inspected(Grammar, Goal, Part) :-
    nonvar(Goal),
    (   Goal = (_ is Expression)
    ->  Part = Expression
    ;   (   functor(Goal, Name, 2),
            memberchk(Name, [<, >, =<, >=, =:=, =\=])
        ;   goal_kind(Grammar, Goal, Kind),
            memberchk(Kind, [inspecting, printing])
        )
    ->  Part = Goal
    ).

%!  is_recursive_goal(+Grammar, +Goal) is semidet.
%
%   Goal is more than a look-up, so it might not end on arguments that Prolog
%   would never have given it.

is_recursive_goal(Grammar, Goal) :-
    grammar_property(Grammar, program(_)),
    \+ goal_kind(Grammar, Goal, plain).

%   goal_kind(+Grammar, +Goal, ?Kind)
%
%   Kind is the worst of what Goal can call:
%
%     - `plain`: logic that always ends, or else raises an error
%     - `recursive`: logic that may not end
%     - `inspecting`: its answer depends on how far its arguments are bound
%     - `printing`
%     - `effect`: it stores something, or is not known

goal_kind(Grammar, Goal, Kind) :-
    goal_box(Grammar, Box),
    grammar_module(Grammar, goal_kinds, declare_ranks, Known),
    trie_new(Seen),
    rank(look(Grammar, Box, Known, Seen), [], Goal, Rank),
    (   nonvar(Goal),
        goal_status(Box, Goal, own),
        functor(Goal, Name, Arity),
        \+ Known:rank(Name, Arity, _)
    ->  assertz(Known:rank(Name, Arity, Rank))
    ;   true
    ),
    arg(Rank, kinds(plain, recursive, inspecting, printing, effect), Kind).

declare_ranks(Known) :-
    dynamic(Known:rank/3).

rank(Look, Above, Goal, Rank) :-
    Look = look(Grammar, Box, Known, Seen),
    goal_status(Box, Goal, Status),
    (   ( subsumes_term(hornparse_tokens:_, Goal) ; subsumes_term(hornparse_values:_, Goal) )
    ->  Rank = 1
    ;   Status == own
    ->  functor(Goal, Name, Arity),
        (   Known:rank(Name, Arity, Rank0)
        ->  Rank = Rank0
        ;   memberchk(Name/Arity, Above)
        ->  Rank = 2
        ;   trie_insert(Seen, Name/Arity, true)
        ->  functor(Head, Name, Arity),
            findall(Body, ( program_clause(Box, Head, Body), Body \== true ), Bodies),
            worst(Look, [Name/Arity|Above], Bodies, 1, Rank)
        ;   Rank = 1                    % it has been counted where it was first met
        )
    ;   Status == provided
    ->  inner_goals(Box, Goal, Goals),
        strip_module(Goal, _, Plain),
        own_rank(Plain, Own),
        worst(Look, Above, Goals, Own, Rank)
    ;   Status == undefined,
        \+ declaration(Grammar, trust(true))
    ->  Rank = 1
    ;   Rank = 5
    ).

worst(Look, Above, Goals, Least, Rank) :-
    findall(Own, ( member(Goal, Goals), rank(Look, Above, Goal, Own) ), Ranks),
    max_list([Least|Ranks], Rank).

own_rank(Goal, Rank) :-
    functor(Goal, Name, _),
    (   memberchk(Name, [ true, fail, false, ',', ;, '|', =, dif, call, is, <, >, =<, >=, =:=,
                          =\=, succ, plus, =.., functor, arg, atom_length, atom_concat,
                          sub_atom, atom_chars, atom_codes, char_code, downcase_atom,
                          upcase_atom, atom_number, number_codes, number_chars
                        ])
    ->  Rank = 1
    ;   memberchk(Name, [ member, append, select, reverse, permutation, last, nth0, nth1,
                          length, between, maplist, nextto, same_length
                        ])
    ->  Rank = 2
    ;   \+ \+ ( printing_goal(Goal, Sink, _), \+ compound(Sink) )
    ->  Rank = 4
    ;   (   \+ \+ stand_in(Goal, _, _, _)
        ;   memberchk(Name, [ assert, asserta, assertz, retract, retractall, setarg,
                              nb_setarg, random, random_between, random_member, maybe,
                              random_permutation, random_select
                            ])
        )
    ->  Rank = 5
    ;   Rank = 3
    ).
