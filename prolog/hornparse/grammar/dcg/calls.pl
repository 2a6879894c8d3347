:- module(hornparse_calls,
          [ reachable_rules/3,          % +Grammar, +Start, -Rules
            rule_category/2,            % +Rule, -Category
            rule_goal/2,                % +Rule, -Goal
            called_goal/4,              % +Box, +Seen, +Goal, -Called
            category_key/2              % +Category, -Key
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../grammar', [grammar_rule/4]).
:- autoload('../sandbox/sandbox', [goal_status/3, inner_goals/3, program_clause/3]).

/** <module> What the rules of a DCG call, directly and through their helpers

The files of this folder look at a DCG without running it, to tell how it can be
parsed. They see a rule as `rule(Id, Head, Body)`.

    ?- load_grammar(text("s --> a. a --> [x]. b --> [y]."), G),
       reachable_rules(G, s, Rules).
    Rules = [rule(1, s, [cat(a)]), rule(2, a, [word(x)])].
*/

%!  category_key(+Category, -Key) is det.
%
%   Key is the Name/Arity of Category.

category_key(Category, Name/Arity) :-
    functor(Category, Name, Arity).

%!  reachable_rules(+Grammar, +Start, -Rules:list) is det.
%
%   Rules are those that Start can lead to, to judge by names, in their order.

reachable_rules(Grammar, Start, Rules) :-
    trie_new(Seen),
    reach(Grammar, Seen, Start),
    findall(rule(Id, Head, Body),
            ( grammar_rule(Grammar, Id, Head, Body),
              category_key(Head, Key),
              trie_lookup(Seen, Key, _)
            ),
            Rules).

reach(Grammar, Seen, Category) :-
    category_key(Category, Name/Arity),
    (   trie_insert(Seen, Name/Arity, true)
    ->  functor(Head, Name, Arity),
        forall(( grammar_rule(Grammar, Id, Head, Body),
                 rule_category(rule(Id, Head, Body), Daughter)
               ),
               reach(Grammar, Seen, Daughter))
    ;   true
    ).

%!  rule_category(+Rule, -Category) is nondet.
%!  rule_goal(+Rule, -Goal) is nondet.
%
%   The body of Rule has this category or goal, perhaps inside a control item.
%   A call//N counts as a goal. The conversion of a token does not.

rule_category(rule(_, _, Body), Category) :-
    body_item(Body, cat(Category)).

rule_goal(rule(_, _, Body), Goal) :-
    body_item(Body, goal(Goal)),
    \+ subsumes_term(hornparse_tokens:_, Goal),
    \+ subsumes_term(hornparse_values:_, Goal).

body_item(Body, Item) :-
    member(Own, Body),
    (   Own = control(Name, Text)
    ->  Name \== pushback,
        text_item(Text, Item)
    ;   Item = Own
    ).

text_item(Text, Item) :-
    (   ( var(Text) ; functor(Text, call, _) ; Text = _:_ )
    ->  Item = goal(phrase(Text, _, _))
    ;   Text = {Goal}
    ->  Item = goal(Goal)
    ;   Text =.. [Name|Parts],
        memberchk(Name, [',', ;, '|', ->, *->, \+])
    ->  member(Part, Parts),
        text_item(Part, Item)
    ;   \+ is_list(Text),
        \+ memberchk(Text, [!, {}]),
        Item = cat(Text)
    ).

%!  called_goal(+Box, +Seen, +Goal, -Called:pair) is nondet.
%
%   Called is a pair Goal1-Status (see goal_status/3) for Goal, and for each goal
%   that it can lead to. The trie Seen has the predicates that have been entered.

called_goal(Box, Seen, Goal, Called) :-
    goal_status(Box, Goal, Status),
    (   Called = Goal-Status
    ;   Status == own,
        functor(Goal, Name, Arity),
        trie_insert(Seen, Name/Arity, true),
        functor(Head, Name, Arity),
        program_clause(Box, Head, Body),
        Body \== true,
        called_goal(Box, Seen, Body, Called)
    ;   Status == provided,
        inner_goals(Box, Goal, Goals),
        member(Inner, Goals),
        called_goal(Box, Seen, Inner, Called)
    ).
