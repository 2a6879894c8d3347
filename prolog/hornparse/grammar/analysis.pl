:- module(hornparse_analysis,
          [ nullable_categories/2,      % +Grammar, -Names
            left_recursive_rule/3,      % +Grammar, ?Id, ?Kind
            cyclic_rule/2,              % +Grammar, ?Id
            left_recursions/2,          % +Rules, -Found
            cycles/2,                   % +Rules, -Found
            cycle_path/3                % +Rules, -Id, -Path
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(assoc),
              [assoc_to_keys/2, empty_assoc/1, get_assoc/3, put_assoc/4]).
:- use_module(library(lists), [member/2, nextto/3, reverse/2]).
:- use_module(backbone, [backbone_rules/2, symbol_name/2]).
:- use_module(grammar, [grammar_memo/4]).
:- use_module(reach,
              [ nullable_set/2, corner/4, sole/3, recursion/2, same_group/3,
                grouped/2, group/3
              ]).

/** <module> Empty categories, left recursion and cycles

These are what make a simple parser loop. A unification grammar is judged by
its backbone, so its arguments may rule out what is reported here. Answers
are kept with the grammar, and asking again costs nothing.
*/

%!  nullable_categories(+Grammar, -Names:list(atom)) is det.
%
%   Names is the ordered set of the categories that can span no words.

nullable_categories(Grammar, Names) :-
    grammar_memo(Grammar, nullable, of_backbone(Grammar, nullable), Names).

nullable(Rules, Names) :-
    nullable_set(Rules, Set),
    assoc_to_keys(Set, Symbols),
    maplist(symbol_name, Symbols, Names0),
    sort(Names0, Names).

of_backbone(Grammar, Analysis, Result) :-
    backbone_rules(Grammar, Rules),
    call(Analysis, Rules, Result).

%!  left_recursive_rule(+Grammar, ?Id:integer, ?Kind) is nondet.
%
%   By way of rule Id, its head can begin with itself. Rules come in their
%   order, each once. Kind is
%
%     - `direct`: the body begins with the head
%     - `indirect`: it begins with a category that can begin with the head
%     - `hidden`: either of these, after categories that can be empty

left_recursive_rule(Grammar, Id, Kind) :-
    grammar_memo(Grammar, left_recursion, of_backbone(Grammar, left_recursions),
                 Found),
    member(loop(Id, Kind, _, _), Found).

%!  cyclic_rule(+Grammar, ?Id:integer) is nondet.
%
%   By way of rule Id, its head can derive just itself. So whatever has a
%   tree with that head has infinitely many.

cyclic_rule(Grammar, Id) :-
    grammar_memo(Grammar, cycles, of_backbone(Grammar, cycles), Found),
    member(loop(Id, _, _, _), Found).

%!  left_recursions(+Rules, -Found:list) is det.
%!  cycles(+Rules, -Found:list) is det.
%
%   Found has `loop(Id, Kind, Head, Next)` for each rule on a loop, where Id
%   is the rule's last argument and Next the category that leads back.

left_recursions(Rules, Found) :-
    loops(Rules, left_step, Found).

cycles(Rules, Found) :-
    loops(Rules, cyclic_step, Found).

left_step(Head, Body, Nullable, Next, Kind) :-
    corner(Body, Nullable, Next, Skipped),
    (   Skipped == true
    ->  Kind = hidden
    ;   Next == Head
    ->  Kind = direct
    ;   Kind = indirect
    ).

cyclic_step(_, Body, Nullable, Next, Kind) :-
    sole(Body, Nullable, Next),
    (   Body = [_]
    ->  Kind = unit
    ;   Kind = hidden
    ).

loops(Rules, Step, Found) :-
    nullable_set(Rules, Nullable),
    findall(loop(Id, Kind, Head, Next),
            ( member(rule(Head, Body, _, Id), Rules),
              call(Step, Head, Body, Nullable, Next, Kind)
            ),
            Steps),
    findall(Head-Next, member(loop(_, _, Head, Next), Steps), Edges),
    recursion(Edges, Groups),
    findall(Loop,
            ( member(Loop, Steps),
              Loop = loop(_, _, Head, Next),
              same_group(Groups, Head, Next)
            ),
            Loops),
    sort(1, @<, Loops, Found).

%!  cycle_path(+Rules, -Id, -Path:list) is nondet.
%
%   Path, such as `[p, q, p]`, is a shortest cycle that begins with rule Id.
%   A rule that lies on an earlier Path gets none of its own.

cycle_path(Rules, Id, Path) :-
    cycles(Rules, Loops),
    findall(Head-Next, cyclic_edge(Rules, Loops, Head, Next), Edges),
    grouped(Edges, Successors),
    empty_assoc(None),
    foldl(new_cycle(Successors), Loops, None-Found, _-[]),
    member(Id-Path, Found).

cyclic_edge(Rules, [_|_], Head, Next) :-
    nullable_set(Rules, Nullable),
    member(rule(Head, Body, _, _), Rules),
    sole(Body, Nullable, Next).

new_cycle(Successors, loop(Id, _, Head, Next), Seen0-Found0, Seen-Found) :-
    (   get_assoc(Head-Next, Seen0, _)
    ->  Seen-Found = Seen0-Found0
    ;   empty_assoc(Visited),
        shortest_path([[Next, Head]], [], Head, Successors, Visited, Path),
        findall(From-To, nextto(From, To, Path), Steps),
        foldl(mark, Steps, Seen0, Seen),
        Found0 = [Id-Path|Found]
    ).

mark(Key, Set0, Set) :-
    put_assoc(Key, Set0, true, Set).

shortest_path([], [Trail|Trails], Goal, Successors, Visited, Path) :-
    reverse([Trail|Trails], Level),
    shortest_path(Level, [], Goal, Successors, Visited, Path).
shortest_path([[Node|Trail]|Level], Later0, Goal, Successors, Visited0, Path) :-
    (   Node == Goal
    ->  reverse([Node|Trail], Path)
    ;   get_assoc(Node, Visited0, _)
    ->  shortest_path(Level, Later0, Goal, Successors, Visited0, Path)
    ;   mark(Node, Visited0, Visited),
        group(Node, Successors, Nodes),
        findall([Next, Node|Trail], member(Next, Nodes), Later, Later0),
        shortest_path(Level, Later, Goal, Successors, Visited, Path)
    ).
