:- module(hornparse_reductions,
          [ reduction_table/3,          % +Rules, +Options, -Reductions
            reduction/5,                % +Reductions, +Stack0, -Stack, -Tests, -Id
            can_be_covered/2,           % +Reductions, +Stack
            conflict/4                  % +Rules, +State, -Kind, -Ids
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/2, partition/4]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(option), [option/3]).
:- use_module('../../grammar/grammar', [grammar_module/4]).
:- use_module(rule_index,
              [ in_a_body/2, is_test/1, left_link/3, rule_around/6, rule_for/4,
                rule_from/5, rules_grammar/2, run_test/2
              ]).

/** <module> The reductions of a shift-reduce parser, and its conflicts

A reduction is one unification, because each rule is compiled to the stack before
it and the stack after it. With the top first, s -> np vp becomes

    [found(cat(vp), VP), found(cat(np), NP)|Below]
    [found(cat(s), by(Id, s, [NP, VP]))|Below]
*/

%!  reduction_table(+Rules, +Options, -Reductions) is det.
%
%   Reductions are Rules, compiled. With the option prune(false), the parser is
%   not kept from the dead end that can_be_covered/2 knows.

reduction_table(Rules, Options, reductions(Module, Prune)) :-
    option(prune(Prune), Options, true),
    rules_grammar(Rules, Grammar),
    grammar_module(Grammar, reductions, compile(Rules), Module).

compile(Rules, Module) :-
    dynamic([Module:reduces/5, Module:inner_word/1]),
    forall(rule_for(Rules, Head, Body, Id),
           ( partition(is_test, Body, Tests, Symbols),
             foldl(push, Symbols, Children, Below, Stack),
             (   Symbols == [],
                 \+ in_a_body(Rules, Head)
             ->  Below = [seek(_, _)]   % fits only the empty sentence
             ;   true
             ),
             once(( member(Count, [2, 1, 0]), top_key(Count, Stack, Key) )),
             Reduced = [found(cat(Head), by(Id, Head, Children))|Below],
             assertz(Module:reduces(Key, Stack, Reduced, Tests, Id)),
             forall(append(_, [word(Word), _|_], Symbols),
                    assertz(Module:inner_word(Word)))
           )).

push(Symbol, Tree, Stack, [found(Symbol, Tree)|Stack]).

%   A rule is filed under the names of its last two symbols, as far as it has
%   them. A large grammar has thousands of rules that end alike.

top_key(Count, Stack, Key) :-
    top_names(Count, Stack, Names),
    term_hash(Names, Key).

top_names(Count, Stack, Names) :-
    (   Count =:= 0
    ->  Names = []
    ;   nonvar(Stack),
        Stack = [found(Symbol, _)|Below],
        ( Symbol = cat(Label) -> true ; Symbol = word(Label) ),
        nonvar(Label),
        functor(Label, Name, _),
        Names = [Name|Rest],
        Fewer is Count - 1,
        top_names(Fewer, Below, Rest)
    ).

%!  reduction(+Reductions, +Stack0, -Stack, -Tests:list, -Id) is nondet.
%
%   Rule Id turns Stack0 into Stack, if its Tests succeed. Rules of one symbol
%   come first, and empty ones last.

reduction(reductions(Module, _), Stack0, Stack, Tests, Id) :-
    member(Count, [1, 2, 0]),
    top_key(Count, Stack0, Key),
    Module:reduces(Key, Stack0, Stack, Tests, Id).

%!  can_be_covered(+Reductions, +Stack) is semidet.
%
%   Something may be shifted onto Stack. Covering a word that no rule has
%   before another symbol is a dead end, and would double the search.

can_be_covered(reductions(Module, Prune), [Top|_]) :-
    (   Prune == true,
        Top = found(word(Word), _)
    ->  once(Module:inner_word(Word))
    ;   true
    ).

%!  conflict(+Rules, +State, -Kind, -Ids:list) is nondet.
%
%   In State the rules Ids can reduce. Kind is `reduce-reduce` if they are
%   several, and `shift-reduce` if the next word can also continue a rule that
%   the stack has begun. That any word can be shifted blindly is no conflict.

conflict(Rules, state(Stack, Words), Kind, Ids) :-
    reduction_table(Rules, [], Reductions),
    findall(Id,
            ( reduction(Reductions, Stack, _, Tests, Id),
              catch(once(maplist(run_test(Rules), Tests)),
                    error(hornparse(grammar, _), _),    % the reduction itself reports it
                    fail)
            ),
            Ids),
    (   Ids = [_|_],
        Words = [Word|_],
        \+ \+ continues(Rules, Stack, Word),
        Kind = 'shift-reduce'
    ;   Ids = [_, _|_],
        Kind = 'reduce-reduce'
    ).

continues(Rules, [found(Top, _)|Stack], Word) :-
    rule_around(Rules, Before, Top, After, _, _),
    foldl(on_stack, Before, Stack, _),
    once(( member(Next, After), \+ is_test(Next) )),
    (   Next = word(Word)
    ;   Next = cat(Category),
        rule_from(Rules, word(Word), _, Corner, _),
        left_link(Rules, Corner, Category)
    ).

on_stack(Item, Stack0, Stack) :-
    (   is_test(Item)
    ->  Stack = Stack0
    ;   Stack0 = [found(Item, _)|Stack]
    ).
