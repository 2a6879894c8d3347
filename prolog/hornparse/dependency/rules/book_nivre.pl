:- module(hornparse_textbook_nivre,
          [ nivre_run/4                 % +Grammar, +Sentence, +Options, -Run
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2, reverse/2, select/4]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module(drules, [drules_property/2, lexicon_entry/4, sentence_words/5]).
:- use_module('../../structures/dependency_graph', [graph_with_pairs/3]).
:- use_module('../../support/argument_checks', [count_option/4]).
:- use_module('../../support/options', [known_options/2]).
:- use_module('../../strategies/machinery/watch',
              [count_step/2, new_watch/3, record/2, watch_events/2, watch_steps/2, watched/2]).

/** <module> The book's program for Nivre's parser, on any grammar of D-rules

prolog/textbook/nivre.pl is included here unchanged, but that it reports its steps
instead of printing them. It asks for the facts word/2 and drule/4, which are
answered from the grammar of the run. The run is in a global variable, because the
program has no argument to pass it in:

    run(Grammar, Links, Watch, Path)

Links are the D-rules, and Path has the steps that have led here, the latest first.
*/

term_expansion((show_step(Transition) :- _), (show_step(Transition) :- take(Transition))).

:- include('../../../textbook/nivre.pl').

word(Word, Category) :-
    b_getval(hornparse_book_nivre, run(Grammar, _, _, _)),
    lexicon_entry(Grammar, Word, Category, _).

drule(Head, Dependent, Function, Side) :-
    b_getval(hornparse_book_nivre, run(_, Links, _, _)),
    member(Rule-_, Links),
    copy_term(Rule, drule(Head, Dependent, Function, Side)).

take(Transition) :-
    b_getval(hornparse_book_nivre, Run),
    Run = run(_, _, Watch, Path),
    count_step(Watch, _),
    record(Watch, step(Transition)),
    setarg(4, Run, [Transition|Path]).

%!  nivre_run(+Grammar, +Sentence, +Options, -Run) is det.
%
%   Run is `run(Steps, Answers, Ended)`. Steps are the lines of the book's trace.
%   An answer is `answer(Arcs, Graph, Path, StepsSoFar)`: the program's own list
%   of arcs, the same as a graph, and the steps that led to it. Ended is `true`
%   if the search was exhausted. Options are max_answers(Count), and
%   max_steps(Count), by default 100,000.

nivre_run(Grammar, Sentence, Options, run(Steps, Answers, Ended)) :-
    known_options(Options, [max_answers, max_steps]),
    count_option(max_steps, Options, 100_000, Most),
    count_option(max_answers, Options, Most, Wanted),
    sentence_words(Grammar, Sentence, [], Bare, Known),
    findall(w(Form, Id), member(w(Id, Form, _), Known), Words),
    drules_property(Grammar, rules(rules(Links, _))),
    new_watch(Most, true, Watch),
    watched(forall(limit(Wanted, answer(Grammar, Links, Watch, Words, Bare, Answer)),
                   record(Watch, Answer)),
            Within),
    watch_events(Watch, Events),
    findall(Step, member(step(Step), Events), Steps),
    findall(Event, ( member(Event, Events), Event = answer(_, _, _, _) ), Answers),
    (   length(Answers, Wanted)
    ->  Ended = false
    ;   Ended = Within
    ).

answer(Grammar, Links, Watch, Words, Bare, answer(Arcs, Graph, Path, Count)) :-
    Run = run(Grammar, Links, Watch, []),
    b_setval(hornparse_book_nivre, Run),
    shift_reduce(Words, Arcs),
    Run = run(_, _, _, Backward),
    reverse(Backward, Path),
    watch_steps(Watch, Count),
    maplist(word_pair(Arcs), Words, Pairs0),
    (   select(none-_, Pairs0, 0-root, Pairs1),
        \+ memberchk(none-_, Pairs1)
    ->  Pairs = Pairs1                  % the book has no arc for the root
    ;   Pairs = Pairs0
    ),
    graph_with_pairs(Bare, Pairs, Graph).

word_pair(Arcs, Word, Pair) :-
    (   memberchk(d(w(_, Head), Word, Function), Arcs)
    ->  Pair = Head-Function
    ;   Pair = none-'_'
    ).
