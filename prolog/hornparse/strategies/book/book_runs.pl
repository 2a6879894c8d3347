:- module(hornparse_textbook_runs,
          [ shift_reduce_run/4,         % +Grammar, +Words, +Options, -Run
            shift_reduce_path/5,        % +Grammar, +Words, ?Stack, :Observe, -Path
            replayed_step/5,            % +Grammar, +Step, +State0, -Move, -State
            book_chart/6                % +Program, +Grammar, +Words, +Start, -Arcs, -Verdict
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, last/2, member/2, reverse/2]).
:- use_module(library(option), [option/2, option/3]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../../support/options', [known_options/2]).
:- use_module('../../grammar/grammar', [grammar_rule/4, grammar_start/2, grammar_word/2]).
:- use_module('../machinery/hazards', [check_method/5]).
:- use_module('../machinery/watch',
              [count_step/2, new_watch/3, record/2, watch_events/2, watch_steps/2, watched/2]).
:- use_module(book_facts, [with_book_facts/2, book_symbol/3, symbol_item/2]).
:- use_module(shift_reduce, []).
:- use_module(earley, []).
:- use_module(cyk, []).

/** <module> Running the book's programs, with their work as terms

The programs in prolog/textbook/ are plain files that print their steps and take
their grammar from facts. Each is included in a module of this folder, where
book_facts.pl supplies the facts of any grammar, and the steps come here instead
of being printed.

    ?- load_grammar(text("s -> 'go'"), G),
       shift_reduce_run(G, [go], [category([s])], run(Steps, _, _)).
    Steps = [step(shift, [word(go)]), step(reduce, [cat(s)])].
*/

:- meta_predicate shift_reduce_path(+, +, ?, 1, -).

%!  shift_reduce_run(+Grammar, +Words, +Options, -Run) is det.
%
%   Run is `run(Steps, Answers, Ended)`. Steps are all terms
%   `step(Action, Stack)` in the order of the trace; a stack is a list of body
%   items. An answer is `answer(Stack, Path, StepsSoFar)`, where Path has the
%   steps that led to it. Ended is `true` if the search was exhausted. Options:
%
%     - category(Categories): accept only this stack
%     - max_answers(Count)
%     - max_steps(Count): also lets the program loose on a grammar that loops

shift_reduce_run(Grammar, Words, Options, run(Steps, Answers, Ended)) :-
    known_options(Options, [category, max_answers, max_steps]),
    grammar_start(Grammar, Start),
    check_method(textbook(shift_reduce), textbook(shift_reduce), Grammar, Start, Options),
    (   option(category(Categories), Options)
    ->  maplist(book_symbol(Grammar), Categories, Stack)
    ;   true
    ),
    option(max_answers(Wanted), Options, inf),
    option(max_steps(Most), Options, none),
    new_watch(Most, true, Watch),
    watched(forall(limit(Wanted,
                         shift_reduce_path(Grammar, Words, Stack, record_step(Watch), Path)),
                   record_answer(Watch, Stack, Path)),
            Within),
    watch_events(Watch, Events),
    findall(step(Action, Items), member(step(Action, Items), Events), Steps),
    findall(Event, ( member(Event, Events), Event = answer(_, _, _) ), Answers),
    ( integer(Wanted), length(Answers, Wanted) -> Ended = false ; Ended = Within ).

record_step(Watch, Step) :-
    count_step(Watch, _),
    shown_step(Step, Shown),
    record(Watch, Shown).

record_answer(Watch, Stack, Path) :-
    maplist(symbol_item, Stack, Items),
    maplist(shown_step, Path, Steps),
    watch_steps(Watch, Count),
    record(Watch, answer(Items, Steps, Count)).

shown_step(Action-Stack, step(Name, Items)) :-
    downcase_atom(Action, Name),
    maplist(symbol_item, Stack, Items).

%!  shift_reduce_path(+Grammar, +Words, ?Stack:list, :Observe, -Path:list) is nondet.
%
%   The book's program reduces Words to Stack by the steps in Path. A step is
%   Action-Stack, as the program would print it. Observe is called on each step
%   as it is taken, dead ends included.

shift_reduce_path(Grammar, Words, Stack, Observe, Path) :-
    maplist(input_symbol(Grammar), Words, Symbols),
    Taken = taken([]),
    b_setval(hornparse_book_step, hornparse_textbook_runs:take(Taken, Observe)),
    with_book_facts(Grammar,
                    hornparse_textbook_shift_reduce:shift_reduce(Symbols, Stack)),
    Taken = taken(Backward),
    reverse(Backward, Path).

%   A word that the grammar lacks is wrapped, so it cannot pass for a category.

input_symbol(Grammar, Word, Symbol) :-
    (   grammar_word(Grammar, Word)
    ->  Symbol = Word
    ;   Symbol = word(Word)
    ).

:- public take/4.

take(Taken, Observe, Action, Stack) :-
    call(Observe, Action-Stack),
    Taken = taken(Earlier),
    setarg(1, Taken, [Action-Stack|Earlier]).

%!  replayed_step(+Grammar, +Step, +Trees0:list, -Move, -Trees:list) is det.
%
%   Trees has a derivation or word for each symbol on the stack after Step, the
%   top first. What has left the stack becomes the daughters of the new top. Move
%   is `shift(Word)`, `reduce(Rule)`, or `tag(Word)` for a word among categories.
%   Rule is 0 if the program has made a reduction that the grammar lacks.

replayed_step(Grammar, Action-Stack, Trees0, Move, [Tree|Below]) :-
    last(Stack, Top),
    symbol_item(Top, Item),
    length(Trees0, Before),
    length(Stack, After),
    Size is max(0, Before - After + 1),
    length(Backward, Size),
    append(Backward, Below, Trees0),
    reverse(Backward, Children),
    (   Item = cat(Category)
    ->  maplist(child_item, Children, Body),
        ( grammar_rule(Grammar, Id, Category, Body) -> Rule = Id ; Rule = 0 ),
        Tree = by(Rule, Category, Children),
        Move = reduce(Rule)
    ;   Item = word(Tree),
        ( Action == 'Shift' -> Move = shift(Tree) ; Move = tag(Tree) )
    ).

child_item(Child, Item) :-
    (   Child = by(_, Category, _)
    ->  Item = cat(Category)
    ;   Item = word(Child)
    ).

%!  book_chart(+Program, +Grammar, +Words, +Start, -Arcs:list, -Verdict) is det.
%
%   Arcs are the chart of `earley` or `cyk` as forest_chart/2 gives arcs. The
%   part of speech of a word among categories is shown as that word. Verdict is
%   `accepted` or `rejected` for Earley, and `none` for CYK, which only fills its
%   table. Where Earley's scanner fails, Arcs are the chart up to there.
%
%   @error `refusal` if Program cannot take Grammar.

book_chart(Program, Grammar, Words, Start, Arcs, Verdict) :-
    check_method(textbook(Program), textbook(Program), Grammar, Start, []),
    book_symbol(Grammar, Start, Symbol),
    with_book_facts(Grammar,
                    ( once(program_chart(Program, Words, Symbol, Chart, Verdict)),
                      foldl(shown_arc, Chart, [], Arcs)
                    )).

program_chart(cyk, Words, _, Chart, none) :-
    hornparse_textbook_cyk:parse(Words, Chart).
program_chart(earley, Words, Symbol, Chart, accepted) :-
    hornparse_textbook_earley:parse(Words, Symbol, Chart).
program_chart(earley, Words, Symbol, Chart, rejected) :-
    earley_chart(Words, 0, [arc(start, ['.', Symbol], 0, 0)], Chart).
program_chart(_, _, _, [], rejected).

earley_chart([], _, Chart, Chart).
earley_chart([Word|Words], Pos, Chart0, Chart) :-
    (   hornparse_textbook_earley:earley_parser([Word], Pos, Next, Chart0, Chart1)
    ->  earley_chart(Words, Next, Chart1, Chart)
    ;   hornparse_textbook_earley:predictor(Pos, Chart0, Chart)
    ).

shown_arc(arc(Symbol, Dotted, From, To), Arcs0, Arcs) :-
    (   Symbol = word(_)
    ->  Arcs = Arcs0
    ;   ( Symbol = cat(Head) -> true ; Head = Symbol ),
        (   append(Before, ['.'], Dotted)       % the word '.' may precede it
        ->  After = []
        ;   once(append(Before, ['.'|After], Dotted))
        ),
        maplist(symbol_item, Before, Found),
        maplist(symbol_item, After, Wanted),
        Arcs = [arc(Head, Found, Wanted, From, To)|Arcs0]
    ).
