:- module(hornparse_chart_game,
          [ chart_game/6                % +Name, +Grammar, +Sentence, +Options, -Game, -State
          ]).
:- encoding(utf8).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [exclude/3, foldl/4, maplist/3, partition/4]).
:- use_module(library(lists),
              [append/2, append/3, last/2, member/2, nth1/3, reverse/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../../grammar/grammar', [grammar_rule/4]).
:- use_module('../algorithms', [checked_implementation/2]).
:- use_module('../tasks', [chosen_task/5]).
:- use_module('../runs', [method_grammar/3, method_inferences/2]).
:- use_module('../deduction/deduction', [conclusions/4]).
:- use_module('../deduction/edge_store', [enter/3, is_goal/2, new_chart/4]).
:- use_module('../deduction/sieves', [new_sieve/3, sift/4]).
:- use_module('../machinery/cyclic_terms', [finite_term/2]).
:- use_module('../machinery/forests', [result_graph/5]).
:- use_module('../machinery/hazards', [check_method/5]).
:- use_module('../machinery/rule_index', [is_test/1, rule_tables/2]).
:- use_module('../tracing/step_words', [joined/3, numbered_rule_text/3, symbol_texts/3]).
:- use_module('../tracing/trace', [events_trace/7]).
:- use_module(game_rules, [offered_rule/3, rule_symbols/4, same_name/2, symbols_text/3]).
:- use_module(prospects, [in_some_tree/4, sentence_prospects/4]).
:- use_module(referee, [shortlist/3]).

/** <module> Filling CYK's table or Earley's chart by hand

The student takes the place of the agenda. The inference rules in ../charts/ draw
their conclusions as always, and a move is legal if it names one that is waiting.
So any order is right, and no legal move can do harm. All words are read at the
start. referee.pl says what each predicate here is for.

The state is `table(Waiting, Entered, Sieve)`, with the newest edge first in
Entered. The chart itself is in the setup, and changes in place.
*/

:- public legal/4, objection/4, label/3, offers/3, standing/4, outlook/3, trace/3.

%!  chart_game(+Name, +Grammar, +Sentence, +Options, -Game, -State) is det.
%
%   Game is that of `cyk` or `earley` on Sentence, and begins in State.

chart_game(Name, Given, Sentence, Options, hornparse_chart_game:Setup, State) :-
    checked_implementation(Name, Strategy),
    Strategy = strategy(_, Method, _),
    chosen_task(Given, Sentence, Options, task(Grammar, Words, Start), _),
    check_method(Method, Name, Grammar, Start, []),
    method_inferences(Method, Inferences),
    method_grammar(Method, Grammar, Used),
    rule_tables(Used, Rules),
    new_chart(Rules, task(Used, Words, Start, [], none), false, Chart),
    shown_rules(Grammar, Used, Words, Shown),
    Setup = game{ name: Name, strategy: Strategy, grammar: Grammar, used: Used, words: Words,
                  start: Start, inferences: Inferences, chart: Chart, shown_rules: Shown
                },
    trie_new(Seen),
    new_sieve([settled(Chart), unseen(Seen)], [], Sieve),
    length(Words, Length),
    findall(read(Position), between(0, Length, Position), Reading),
    foldl(take(Setup), Reading, table([], [], Sieve), State).

shown_rules(Grammar, Used, Words, Texts) :-
    (   forall(grammar_rule(Used, _, Head, Body), grammar_rule(Grammar, _, Head, Body))
    ->  Texts = []
    ;   findall(Head-Id, ( offered_rule(Used, Words, Id), rule_symbols(Used, Id, Head, _) ), All),
        msort(All, ByHead),
        findall(Text, ( member(_-Id, ByHead), numbered_rule_text(Used, Id, Text) ), Texts)
    ).

%   Edges are numbered as they enter, since the student sees no others.

take(Setup, Taken, table(Waiting0, Entered0, Sieve0), table(Waiting, Entered, Sieve)) :-
    game{inferences: Inferences, chart: Chart} :< Setup,
    (   Taken = edge(_, Item, Cost, Why)
    ->  length([_|Entered0], Number),
        Entry = edge(Number, Item, Cost, Why),
        Entered = [Entry|Entered0]
    ;   Entry-Entered = Taken-Entered0
    ),
    enter(Entry, Chart, Events),
    conclusions(Events, Inferences, Chart, Edges),
    sift(Edges, New, Sieve0, Sieve),
    append(Waiting0, New, Waiting).

%   A cell lists a category once, so its later edges enter by themselves.

legal(Setup, Move, table(Waiting0, Entered, Sieve), State) :-
    partition(named_by(Setup, Move), Waiting0, Named, Waiting),
    Named \== [],
    foldl(take(Setup), Named, table(Waiting, Entered, Sieve), State1),
    (   Move = cell(_, _, _),
        State1 = table(Later, Known, _),
        member(edge(_, arc(Head, _, _, From, To), _, _), Later),
        memberchk(edge(_, arc(Head, _, _, From, To), _, _), Known)
    ->  legal(Setup, cell(Head, From, To), State1, State)
    ;   State = State1
    ).

named_by(Setup, cell(Head, From, To), edge(_, arc(Head, _, _, From, To), _, _)) :-
    get_dict(name, Setup, cyk).
named_by(Setup, item(Id, Dot, From, To), edge(_, arc(Head, Tested, Rest, From, To), _, _)) :-
    get_dict(name, Setup, earley),
    maplist(exclude(is_test), [Tested, Rest], [Found, Wanted]),
    length(Found, Passed),
    Dot = Passed,
    dotted_rule(Setup, Id, Dot, Mother, Before, After),
    subsumes_term(Mother-Before-After, Head-Found-Wanted).

%   Rule 0 is the one from which Earley's algorithm starts.

dotted_rule(Setup, Id, Dot, Head, Before, After) :-
    game{used: Grammar, chart: Chart, start: Start} :< Setup,
    (   Id == 0
    ->  get_dict(top, Chart, Head),
        copy_term([cat(Start)], Symbols)
    ;   rule_symbols(Grammar, Id, Head, Symbols)
    ),
    append(Before, After, Symbols),
    length(Before, Passed),
    Dot = Passed.

edge_move(Setup, Edge, Move) :-
    Edge = edge(_, arc(Head, _, _, From, To), _, _),
    (   get_dict(name, Setup, cyk)
    ->  Move = cell(Head, From, To)
    ;   get_dict(used, Setup, Grammar),
        functor(Head, Name, Arity),
        functor(General, Name, Arity),
        Move = item(Id, _, From, To),
        once(( ( grammar_rule(Grammar, Id, General, _) ; Id = 0 ),
               named_by(Setup, Move, Edge)
             ))
    ).

trace(Setup, table(Waiting, Backward, _), Trace) :-
    game{name: Name, strategy: Strategy, grammar: Grammar, words: Words, start: Start} :< Setup,
    reverse(Backward, Entered),
    findall(Event,
            (   Event = step(read(0), [], [])
            ;   member(edge(Number, Live, Cost, Why), Entered),
                finite_term(Live, Item),
                member(Event, [found(Number, Item, Cost, Why), step(entered(Number), [], [])])
            ),
            Events),
    (   Waiting == []
    ->  findall(Item, member(edge(_, Item, _, _), Entered), Items),
        ( Name == cyk -> Result = table(Items, unknown) ; Result = items(Items) ),
        result_graph(Result, Grammar, Words, Start, graph(Count, _))
    ;   Count = unknown
    ),
    events_trace(Name, Strategy, Grammar, Words, Count, Events, Trace).

standing(Setup, table(Waiting, Entered, _), Status, Note) :-
    game{name: Name, chart: Chart, grammar: Grammar, words: Words, start: Start} :< Setup,
    (   (   member(edge(_, Item, _, _), Entered),
            is_goal(Chart, Item)
        ;   Words == [],                % a table has no cell for no words
            Name == cyk,
            sentence_prospects(Grammar, [], Start, Prospects),
            in_some_tree(Prospects, cat(Start), 0, 0)
        )
    ->  Parsed = true
    ;   Parsed = false
    ),
    (   Waiting == []
    ->  Status-Note = won-chart_full(Parsed)
    ;   Status-Note = open-chart_open(Name, Parsed)
    ).

label(Setup, Move, Label) :-
    (   Move =.. [cell, Category|Span]
    ->  Pieces = [Category]
    ;   Move =.. [item, Id, Dot|Span],
        once(dotted_rule(Setup, Id, Dot, Head, Before, After)),
        get_dict(used, Setup, Grammar),
        append([[cat(Head)], Before, After], Symbols),
        symbol_texts(Grammar, Symbols, [Mother|Texts]),
        length(Found, Dot),
        append(Found, Wanted, Texts),
        append([[Mother, ->], Found, [•], Wanted], Pieces)
    ),
    joined(Pieces, ' ', Text),
    (   Span = [From, To]
    ->  format(string(Label), "~w from ~d to ~d", [Text, From, To])
    ;   Label = Text
    ).

%   A large grammar has thousands of items waiting; the oldest are enough to go on.

offers(Setup, table(Waiting, _, _), Offers) :-
    game{name: Name, used: Grammar, words: Words} :< Setup,
    findall(Offer,
            (   Name == cyk
            ->  offered_rule(Grammar, Words, Id),
                rule_symbols(Grammar, Id, Head, _),
                Offer = cell(Head)
            ;   ( Id = 0 ; offered_rule(Grammar, Words, Id) ),
                dotted_rule(Setup, Id, Dot, _, Before, After),
                Before-After \= []-[word(_)],
                Offer = item(Id, Dot)
            ),
            Repeated),
    ( Name == cyk -> sort(Repeated, All) ; All = Repeated ),
    findall(Offer,
            ( limit(50, member(Edge, Waiting)),
              edge_move(Setup, Edge, Move),
              memberchk(Move-Offer,
                        [cell(Head, _, _)-cell(Head), item(Id, Dot, _, _)-item(Id, Dot)])
            ),
            Needed),
    shortlist(All, Needed, Moves),
    findall(Move-true, member(Move, Moves), Offers).

%   The hint follows the textbook's order: short cells first, or left to right.

outlook(Setup, table(Waiting, Entered, _), Outlook) :-
    game{name: Name, grammar: Grammar, words: Words, start: Start} :< Setup,
    (   aggregate_all(min(Rank, Edge),
                      ( member(Edge, Waiting), rank(Name, Words, Edge, Rank) ),
                      min(_, Next))
    ->  edge_move(Setup, Next, Move),
        (   Entered = [edge(_, arc(Head, _, [], From, To), _, _)|_],
            \+ \+ grammar_rule(Grammar, _, Head, _),
            sentence_prospects(Grammar, Words, Start, Prospects),
            Prospects \== unknown,
            \+ in_some_tree(Prospects, cat(Head), From, To)
        ->  symbols_text(Grammar, [cat(Head)], Text),
            Outlook = next(Move, in_no_tree(Text, From, To))
        ;   Outlook = next(Move, none)
        )
    ;   Outlook = over
    ).

rank(cyk, Words, edge(_, arc(_, _, _, From, To), _, _), Rank) :-
    length([_|Words], Positions),
    Rank is (To - From) * Positions + From.
rank(earley, _, edge(_, arc(_, _, _, _, To), _, _), To).


		 /*******************************
		 *      WHY A MOVE IS WRONG     *
		 *******************************/

objection(Setup, Move, table(Waiting, Entered, _), Why) :-
    game{name: Name, words: Words} :< Setup,
    (   Name == cyk
    ->  Move = cell(_, From, To)
    ;   Move = item(Id, Dot, From, To),
        once(dotted_rule(Setup, Id, Dot, _, _, _))
    ),
    integer(From),
    integer(To),
    length(Words, Length),
    (   \+ ( 0 =< From, From =< To, To =< Length )
    ->  Why = bad_span(Length)
    ;   member(Edge, Entered),
        named_by(Setup, Move, Edge)
    ->  label(Setup, Move, Label),
        Why = already_there(Label)
    ;   Name == cyk
    ->  cell_objection(Setup, Move, Waiting, Why)
    ;   item_objection(Setup, Move, Entered, Why)
    ).

cell_objection(Setup, cell(Head, From, To), Waiting, Why) :-
    game{used: Grammar, words: Words} :< Setup,
    findall(Id, grammar_rule(Grammar, Id, Head, [_, _]), Ids),
    (   From =:= To
    ->  Why = empty_cell
    ;   To =:= From + 1
    ->  nth1(To, Words, Word),
        symbols_text(Grammar, [word(Word)], Text),
        Why = not_its_category(Head, Text, From, To)
    ;   Ids == []
    ->  Why = no_phrase_rule(Head)
    ;   maplist(numbered_rule_text(Grammar), Ids, Rules),
        (   member(edge(_, arc(_, _, _, Left, Right), _, _), Waiting),
            From =< Left,
            Right =< To,
            Right - Left < To - From
        ->  Unfinished = Left-Right
        ;   Unfinished = none
        ),
        Why = no_split(Head, From, To, Rules, Unfinished)
    ).

item_objection(Setup, item(Id, Dot, From, To), Entered, Why) :-
    game{used: Grammar, words: Words} :< Setup,
    once(dotted_rule(Setup, Id, Dot, Head, Before, After)),
    functor(Head, Name, _),
    append(Before, After, Body),
    (   Id == 0,
        From > 0
    ->  Why = first_item
    ;   Dot == 0,
        From < To
    ->  Why = nothing_found_yet
    ;   Dot == 0,
        Body = [word(_)]
    ->  Why = scanned_not_predicted
    ;   last(Before, word(Word)),
        \+ nth1(To, Words, Word)
    ->  symbols_text(Grammar, [word(Word)], Text),
        Why = word_not_there(Text, To)
    ;   Body = [word(_)],
        To - From =\= 1
    ->  Why = one_word
    ;   ( Dot == 0 ; Body = [word(_)] )
    ->  ( wanted_at(Entered, Head, From) -> Why = item_clash ; Why = not_wanted(Name, From) )
    ;   Earlier is Dot - 1,
        label(Setup, item(Id, Earlier), Previous),
        findall(End,
                ( member(Edge, Entered), named_by(Setup, item(Id, Earlier, From, End), Edge) ),
                Repeated),
        sort(Repeated, Ends),
        last(Before, Symbol),
        symbols_text(Grammar, [Symbol], Text),
        (   Ends == []
        ->  Why = no_earlier_item(Previous, From)
        ;   member(End, Ends),
            found_over(Entered, Symbol, End, To)
        ->  Why = item_clash
        ;   Why = nothing_to_pass(Previous, Ends, Text, To)
        )
    ).

wanted_at(Entered, Category, At) :-
    member(edge(_, arc(_, _, [Next|_], _, At), _, _), Entered),
    same_name(Next, cat(Category)).

found_over(_, word(_), From, To) :-
    To =:= From + 1.
found_over(Entered, cat(Category), From, To) :-
    member(edge(_, arc(Head, _, [], From, To), _, _), Entered),
    same_name(cat(Head), cat(Category)).
