:- module(hornparse_program_grammar,
          [ program_grammar/4           % +Rules, +Statements, +Options, -Grammar
          ]).
:- use_module(library(apply), [exclude/3, foldl/4]).
:- use_module(library(lists), [append/2, member/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../../support/errors', [raise/3, warn/2]).
:- use_module('../grammar',
              [free_grammar/1, grammar_start/2, new_grammar/3, rule_place/3]).
:- autoload('../goals', [declaration/2, goal_box/2]).
:- autoload(calls, [called_goal/4, reachable_rules/3, rule_goal/2]).

/** <module> A grammar with a Prolog program, checked as it is made

The sandbox needs no check in advance: it stops at the first goal that it does
not permit. This one is for the user, who should hear of such a goal when the
file is loaded and not in the middle of a corpus. It looks at what the start
symbol can reach, so other clauses may call what they like.
*/

%!  program_grammar(+Rules, +Statements, +Options, -Grammar) is det.
%
%   As new_grammar/3. Statements are those of read_statements/2, and give what
%   the file has besides its Rules. Options may have trust(true).
%
%   @error `grammar` for a goal that is unsafe, or for an undefined one that
%   every rule of the start symbol calls. Other undefined goals get a warning.

program_grammar(Rules, Statements, Options0, Grammar) :-
    findall(Clause-At, member(clause(Clause, At), Statements), Clauses),
    ( memberchk(prolog(Read), Statements) -> Dcg = true ; Dcg-Read = false-[] ),
    findall(characters(Use, Twin), member(characters(Use, Twin), Statements), Declared, Read),
    findall(trust(true), memberchk(trust(true), Options0), Trust),
    findall(repeated(Place, First), ( Dcg == true, repeated(Rules, Place, First) ), Repeats),
    (   member(rule(_, Body, _, _), Rules),
        ( memberchk(goal(_), Body) ; memberchk(control(_, _), Body) )
    ->  findall(Clause, member(Clause-_, Clauses), Helpers),
        findall(dynamic(Indicator), asserted(Rules-Helpers, Indicator), Dynamic),
        append([Trust, Repeats, Dynamic, Declared], Declarations),
        new_grammar(Rules, [program(Helpers), prolog(Declarations)|Options0], Grammar),
        catch(check_goals(Grammar), Error, ( free_grammar(Grammar), throw(Error) ))
    ;   Dcg == true
    ->  exclude(subsumes_term(nonterminal(_)), Declared, Needed),
        append([Trust, Repeats, Needed], Declarations),
        new_grammar(Rules, [prolog(Declarations)|Options0], Grammar)
    ;   new_grammar(Rules, Options0, Grammar),
        foldl(warn_unused, Clauses, [], _)
    ).

%   In a file of facts, a clause that is no part of the grammar is most likely a slip.

warn_unused(Clause-Place, Seen, [Name/Arity|Seen]) :-
    ( Clause = (Head :- _) -> true ; Head = Clause ),
    functor(Head, Name, Arity),
    (   memberchk(Name/Arity, Seen)
    ->  true
    ;   warn(clause_ignored(Clause), Place)
    ).

repeated(Rules, Place, First) :-
    findall(Key-At,
            ( member(rule(Head, Body, _, At), Rules), variant_sha1(Head-Body, Key) ),
            Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    member(_-[First|Places], Groups),
    member(Place, Places).

asserted(Code, Name/Arity) :-
    sub_term(Goal, Code),
    compound(Goal),
    compound_name_arguments(Goal, Action, [Clause]),
    memberchk(Action, [assert, asserta, assertz, retract, retractall]),
    callable(Clause),
    ( Clause = (Head :- _) -> callable(Head) ; Head = Clause ),
    functor(Head, Name, Arity).

check_goals(Grammar) :-
    grammar_start(Grammar, Start),
    reachable_rules(Grammar, Start, Rules),
    goal_box(Grammar, Box),
    trie_new(Seen),
    findall(Id-Goal-Status,
            ( member(Rule, Rules),
              arg(1, Rule, Id),
              rule_goal(Rule, Own),
              called_goal(Box, Seen, Own, Goal-Status),
              memberchk(Status, [unsafe, undefined])
            ),
            Faults),
    (   member(Id-Goal-unsafe, Faults),
        \+ declaration(Grammar, trust(true))
    ->  rule_place(Grammar, Id, Place),
        raise(grammar, unsafe_goal(Goal), Place)
    ;   findall(Name/Arity-Id,
                ( member(Id-Goal-undefined, Faults), functor(Goal, Name, Arity) ),
                Missing0),
        sort(1, @<, Missing0, Missing),
        forall(member(Indicator-Id, Missing), missing(Grammar, Start, Rules, Indicator, Id))
    ).

missing(Grammar, Start, Rules, Indicator, Id) :-
    rule_place(Grammar, Id, Place),
    (   declaration(Grammar, trust(true))       % a goal may load it
    ->  true
    ;   forall(member(rule(Other, Start, _), Rules), Other == Id)
    ->  raise(grammar, undefined_goal(Indicator), Place)
    ;   warn(undefined_goal(Indicator), Place)
    ).
