:- module(hornparse_head_corner, []).
:- use_module(library(lists), [append/2, append/3, nth1/3]).
:- use_module('../machinery/rule_index', [empty_rule/4, run_test/2]).
:- use_module('../machinery/rule_heads', [head_table/3, headed_rule/4, head_link/3]).

/** <module> Head-corner parsing

As left-corner parsing, but a rule is entered at its head, and its other
symbols are sought outward from there. So the input is not read from left to
right, and each entry of the stack says where it is:

    found(Symbol, Tree, From-To)
    seek(Symbol, Tree, From-To, Low-High)

What is sought lies between Low and High. One of its ends may be unknown yet.

../search/search.pl describes the states and tries the moves.
*/

:- public tables/3, initial/4, move/4.

tables(Rules, Options, tables(Rules, Heads)) :-
    head_table(Rules, Options, Heads).

initial(Start, Words, Tree,
        state([seek(cat(Start), Tree, 0-End, 0-End)], Words)) :-
    length(Words, End).

move(accept, _,
     state([], _),
     done).
move(attach(Category), _,
     state([found(cat(Category), Tree, Span),
            seek(cat(Category), Tree, Span, _)|Stack], Words),
     state(Stack, Words)).
move(project(Id), tables(_, Heads),
     state([found(Corner, Tree, I-J), Seek|Stack0], Words),
     state(Stack, Words)) :-
    Seek = seek(cat(Goal), _, _, Low-High),
    headed_rule(Heads, Corner, rule(Head, Left, Right, Tests), Id),
    head_link(Heads, Head, Goal),
    leftward(Left, Low, From-I, Children, [Tree|Sisters], LeftGoals),
    rightward(Right, High, J-To, Sisters, RightGoals),
    Mother = found(cat(Head), by(Id, Head, Children), From-To),
    append([LeftGoals, RightGoals, Tests, [Mother, Seek|Stack0]], Stack).
move(select(Word), tables(_, Heads),
     state([Seek|Stack], Words),
     state([found(word(Word), Word, Span), Seek|Stack], Words)) :-
    Seek = seek(cat(Goal), _, _, Bounds),
    word_within(Words, Bounds, Word, Span),
    \+ \+ ( headed_rule(Heads, word(Word), rule(Head, _, _, _), _),
            head_link(Heads, Head, Goal)
          ).
move(empty(Id), tables(Rules, Heads),
     state([Seek|Stack0], Words),
     state(Stack, Words)) :-
    Seek = seek(cat(Goal), _, _, Low-High),
    empty_rule(Rules, Head, Tests, Id),
    head_link(Heads, Head, Goal),
    between(Low, High, At),
    append(Tests, [found(cat(Head), by(Id, Head, []), At-At), Seek|Stack0], Stack).
move(match(Word), _,
     state([seek(word(Word), Word, Span, Bounds)|Stack], Words),
     state(Stack, Words)) :-
    word_within(Words, Bounds, Word, Span).
move(test(Test), tables(Rules, _),
     state([Test|Stack], Words),
     state(Stack, Words)) :-
    run_test(Rules, Test).

word_within(Words, Low-High, Word, From-To) :-
    Last is High - 1,
    between(Low, Last, From),
    succ(From, To),
    nth1(To, Words, Word).

%   The sisters, nearest first. Each ends where its neighbour begins.

leftward([], _, At-At, Trees, Trees, []).
leftward([Symbol|Symbols], Low, From-To, Trees, Trees0,
         [seek(Symbol, Tree, Middle-To, Low-To)|Goals]) :-
    leftward(Symbols, Low, From-Middle, Trees, [Tree|Trees0], Goals).

rightward([], _, At-At, [], []).
rightward([Symbol|Symbols], High, From-To, [Tree|Trees],
          [seek(Symbol, Tree, From-Middle, From-High)|Goals]) :-
    rightward(Symbols, High, Middle-To, Trees, Goals).
