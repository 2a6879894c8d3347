:- module(hornparse_practice,
          [ practice_algorithms/2,      % +Grammar, -Names
            practice/6                  % +Grammar, +Sentence, +Options, +Moves, -Trace, -Verdict
          ]).
:- use_module(library(option), [option/3]).
:- use_module('../support/errors', [raise/2]).
:- use_module('../support/options', [known_options/2]).
:- use_module('../grammar/grammar', [grammar_property/2]).
:- use_module('../grammar/sandbox/allowance', [with_allowance/2]).
:- use_module('../strategies/practice/referee', [referee/5]).
:- autoload('../strategies/practice/stack_game', [stack_game/6]).
:- autoload('../strategies/practice/chart_game', [chart_game/6]).
:- autoload('../dependency/rules/nivre_game', [nivre_game/4]).

/** <module> Be the parser: a student makes the moves

    ?- load_grammar(restaurant, G),
       practice(G, "he slept", [algorithm('shift-reduce')], [[shift], [accept]], _, Verdict),
       get_dict(refusal, Verdict, Reason).
    Reason = "The parser accepts only when no word is left, and 'slept' is still to be read.".

Nothing is kept between calls: the moves so far are played again each time. To
undo a move is to leave it out. This is for the playground, and is not exported
by library(hornparse).
*/

%!  practice_algorithms(+Grammar, -Names:list(atom)) is det.
%
%   A student can be each of these parsers for Grammar.

practice_algorithms(Grammar, Names) :-
    (   subsumes_term(dependency_grammar(_), Grammar)
    ->  Names = [nivre]
    ;   grammar_property(Grammar, kind(context_free))
    ->  Names = ['shift-reduce', 'top-down', cyk, earley]
    ;   Names = ['shift-reduce', 'top-down', earley]
    ).

%!  practice(+Grammar, +Sentence, +Options, +Moves:list, -Trace, -Verdict:dict) is det.
%
%   Play Moves up to the first that is illegal. Trace has their steps, and Verdict
%   is as in strategies/practice/referee.pl. Options are algorithm(Name), by
%   default the first of practice_algorithms/2, and start(Category).
%
%   A move is a list of text and integers. Rules go by their numbers, and
%   positions are counted from 0.
%
%     - `shift-reduce`: `[shift]`, `[reduce, Rule]`, `[accept]`
%     - `top-down`: `[expand, Rule]`, `[match]`, `[accept]`
%     - `cyk`: `[cell, Category, From, To]`
%     - `earley`: `[item, Rule, Dot, From, To]`; rule 0 is that of the first item
%     - `nivre`: `['left arc', Function]`, `['right arc', Function]`, `[reduce]`,
%       `[shift]`, `[root]`
%
%   @error `refusal` if the parser cannot honour Grammar. One that would loop
%   is let through, since a student need not.
%   @error `limit` if the goals of Grammar do not end.

practice(Grammar, Sentence, Options, Moves, Trace, Verdict) :-
    practice_algorithms(Grammar, Names),
    Names = [Default|_],
    ( Default == nivre -> Known = [algorithm] ; Known = [algorithm, start] ),
    known_options(Options, Known),
    option(algorithm(Name), Options, Default),
    (   \+ ( atom(Name), memberchk(Name, Names) )
    ->  raise(usage, unknown('parser to play', Name, Names))
    ;   \+ is_list(Moves)
    ->  raise(usage, bad_value(moves, Moves, 'a list'))
    ;   true
    ),
    findall(Steps-Judged,
            with_allowance(5_000_000,
                           ( new_game(Name, Grammar, Sentence, Options, Game, State),
                             referee(Game, State, Moves, Steps, Judged)
                           )),
            [Trace-Verdict]).

new_game(Name, Grammar, Sentence, Options, Game, State) :-
    (   Name == nivre
    ->  nivre_game(Grammar, Sentence, Game, State)
    ;   memberchk(Name, [cyk, earley])
    ->  chart_game(Name, Grammar, Sentence, Options, Game, State)
    ;   stack_game(Name, Grammar, Sentence, Options, Game, State)
    ).
