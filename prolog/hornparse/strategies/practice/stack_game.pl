:- module(hornparse_stack_game,
          [ stack_game/6                % +Name, +Grammar, +Sentence, +Options, -Game, -State
          ]).
:- use_module(library(apply), [convlist/3, foldl/4, foldl/5, maplist/3, partition/4]).
:- use_module(library(heaps), [add_to_heap/4, empty_heap/1, get_from_heap/4]).
:- use_module(library(lists), [append/3, last/2, member/2, reverse/2, same_length/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../algorithms', [checked_implementation/2]).
:- use_module('../tasks', [chosen_task/5]).
:- use_module('../machinery/cyclic_terms', [finite_term/2]).
:- use_module('../machinery/hazards', [check_method/5]).
:- use_module('../search/search', [first_state/6, new_search/4, observed_move/5, plain_move/4]).
:- use_module('../tracing/step_words', [numbered_rule_text/3]).
:- use_module('../tracing/trace', [events_trace/7]).
:- use_module(game_rules, [offered_rule/3, rule_symbols/4, same_name/2, symbols_text/3]).
:- use_module(prospects, [may_be_found/4, may_begin_tree/2, sentence_prospects/4]).
:- use_module(referee, [shortlist/3]).

/** <module> Playing a shift-reduce or a top-down parser

A move is legal if a clause of move/4 in ../backtracking/ makes it. Only when
none does is the state looked at, to find words for the reason. referee.pl says
what each predicate here is for.

The `{}` goals of a DCG run by themselves, and one may succeed in several ways.
So the state of the game is a list of _lines_ of play, `line(State, Events)`,
with the latest event first. There is usually just one.
*/

:- public legal/4, objection/4, label/3, offers/3, standing/4, outlook/3, trace/3.

%!  stack_game(+Name, +Grammar, +Sentence, +Options, -Game, -State) is det.
%
%   Game is that of the algorithm Name on Sentence, and begins in State.

stack_game(Name, Given, Sentence, Options, hornparse_stack_game:Setup,
           [line(State, [Event])]) :-
    checked_implementation(Name, Strategy),
    Strategy = strategy(_, search(Method), _),
    chosen_task(Given, Sentence, Options, task(Grammar, Words, Start), _),
    check_method(search(Method), Name, Grammar, Start, [max_steps(inf)]),
    new_search(Method, Grammar, [prune(false)], Search),
    sentence_prospects(Grammar, Words, Start, Prospects),
    copy_term(Start, Goal),
    first_state(Search, Goal, Words, _, State, Event),
    Setup = game{ strategy: Strategy, method: Method, grammar: Grammar, words: Words,
                  search: Search, prospects: Prospects, shown_rules: []
                }.

%   The student's move, and the parser's action.

action(shift, shift(_)).
action(match, match(_)).
action(accept, accept).
action(reduce(Id), reduce(Id)).
action(expand(Id), expand(Id)).

legal(Setup, Move, Lines0, Lines) :-
    get_dict(search, Setup, Search),
    action(Move, Action),
    findall(Line,
            limit(100,
                  ( member(Line0, Lines0),
                    extended(Search, Action, Line0, Line1),
                    after_goals(Search, Line1, Line)
                  )),
            Lines),
    Lines \== [].

extended(Search, Action, line(State0, Events), line(State, [Event|Events])) :-
    observed_move(Search, Action, State0, State, Live),
    finite_term(Live, Finite),
    copy_term(Finite, Event, _).

%   A goal that fails stays on the stack, where the student can see it.

after_goals(Search, Line0, Line) :-
    (   extended(Search, test(_), Line0, Line1)
    *-> after_goals(Search, Line1, Line)
    ;   Line = Line0
    ).

trace(Setup, [line(State, Backward)|_], Trace) :-
    game{strategy: Strategy, grammar: Grammar, words: Words} :< Setup,
    Strategy = strategy(Name, _, _),
    reverse(Backward, Events),
    foldl(in_line, Events, 0, _),
    ( State == done -> Count = 1 ; Count = unknown ),
    events_trace(Name, Strategy, Grammar, Words, Count, Events, Trace).

in_line(fired(_, move(_, Before, Before, _)), Before, Number) :-
    Number is Before + 1.

standing(Setup, Lines, Status, Note) :-
    (   Lines = [line(done, _)|_]
    ->  Status-Note = won-accepted
    ;   possible_move(Setup, Lines, _)
    ->  get_dict(method, Setup, Method),
        Status-Note = open-your_move(Method)
    ;   Status-Note = stuck-no_move_left
    ).

possible_move(Setup, Lines, Move) :-
    get_dict(search, Setup, Search),
    member(Line, Lines),
    copy_term(Line, line(State, _)),
    tried_move(Search, Action, State, _),
    action(Move, Action).

%   An error in a goal is the student's to see only if they make that move.

tried_move(Search, Action, State0, State) :-
    catch(plain_move(Search, Action, State0, State), error(hornparse(grammar, _), _), fail).

label(Setup, Move, Label) :-
    (   Move =.. [Verb, Id]
    ->  get_dict(grammar, Setup, Grammar),
        numbered_rule_text(Grammar, Id, Rule),
        format(string(Label), "~w by ~w", [Verb, Rule])
    ;   atom_string(Move, Label)
    ).

offers(Setup, Lines, Offers) :-
    game{method: Method, grammar: Grammar, words: Words} :< Setup,
    memberchk(Method-Read-Verb, [shift_reduce-shift-reduce, top_down-match-expand]),
    findall(Move, ( offered_rule(Grammar, Words, Id), Move =.. [Verb, Id] ), All),
    findall(Move, possible_move(Setup, Lines, Move), Possible),
    shortlist(All, Possible, Listed),
    (   length(Listed, Count),
        Count > 40,
        Lines = [line(state([Entry|_], _), _)|_],
        entry_symbol(Method, Entry, Top)
    ->  partition(concerns(Grammar, Top), Listed, Near, Far),
        append(Near, Far, Moves)
    ;   Moves = Listed
    ),
    findall(Move-false, member(Move, [Read, accept|Moves]), Offers).

%   In a long list, the rules that name the top of the stack go first.

concerns(Grammar, Top, expand(Id)) :-
    rule_symbols(Grammar, Id, Head, _),
    same_name(cat(Head), Top).
concerns(Grammar, Top, reduce(Id)) :-
    rule_symbols(Grammar, Id, _, Body),
    last(Body, Symbol),
    same_name(Symbol, Top).


		 /*******************************
		 *      WHY A MOVE IS WRONG     *
		 *******************************/

objection(Setup, Move, [line(state(Entries, Words), _)|_], Why) :-
    game{method: Method, grammar: Grammar} :< Setup,
    stack_symbols(Method, Entries, Stack),
    once(objection(Method, Move, Grammar, Stack, Words, Entries, Why)).

%   Stack has the top first.

objection(shift_reduce, shift, _, _, [], _, nothing_to_shift).
objection(shift_reduce, reduce(Id), Grammar, Stack, _, _, Why) :-
    rule_symbols(Grammar, Id, _, Body),
    numbered_rule_text(Grammar, Id, Rule),
    (   same_length(Body, Backward),
        append(Backward, _, Stack)
    ->  reverse(Backward, Top)
    ;   reverse(Stack, Top)
    ),
    maplist(symbols_text(Grammar), [Body, Top], [Needed, Found]),
    (   Body == []
    ->  Why = useless_empty_rule(Rule)
    ;   \+ maplist(same_name, Body, Top)
    ->  Why = wrong_top(Rule, Needed, Found)
    ;   Body \= Top
    ->  Why = features_clash(Rule, Found)
    ;   Why = goal_fails(Rule)
    ).
objection(_, accept, Grammar, _, [Word|_], _, words_left(Text)) :-
    symbols_text(Grammar, [word(Word)], Text).
objection(shift_reduce, accept, Grammar, Stack, [], Entries, not_the_start(Start, Found)) :-
    memberchk(seek(Goal, _), Entries),
    reverse(Stack, Upward),
    maplist(symbols_text(Grammar), [[Goal], Upward], [Start, Found]).
objection(top_down, accept, Grammar, Stack, [], _, still_sought(Text)) :-
    symbols_text(Grammar, Stack, Text).
objection(top_down, Move, Grammar, Stack, Words, _, Why) :-
    (   Move = expand(Id)
    ->  rule_symbols(Grammar, Id, Head, _),
        numbered_rule_text(Grammar, Id, Rule)
    ;   Move == match
    ),
    (   Stack = [Top|_]
    ->  symbols_text(Grammar, [Top], Sought),
        (   Top = test(_, _, _)
        ->  Why = blocked_by_goal(Sought)
        ;   Move == match
        ->  mismatch(Top, Sought, Grammar, Words, Why)
        ;   Top = word(_)
        ->  Why = word_on_top(Sought)
        ;   same_name(cat(Head), Top)
        ->  Why = features_clash(Rule, Sought)
        ;   Why = other_head(Rule, Sought)
        )
    ;   Why = nothing_sought
    ).

mismatch(cat(_), Sought, _, _, category_on_top(Sought)).
mismatch(word(_), Sought, _, [], input_used_up(Sought)).
mismatch(word(_), Sought, Grammar, [Word|_], other_word(Sought, Next)) :-
    symbols_text(Grammar, [word(Word)], Next).

stack_symbols(Method, Entries, Symbols) :-
    convlist(entry_symbol(Method), Entries, Symbols).

entry_symbol(shift_reduce, found(Symbol, _), Symbol).
entry_symbol(top_down, Entry, Symbol) :-
    ( Entry = seek(Sought, _) -> Symbol = Sought ; Symbol = Entry ).


		 /*******************************
		 *            HINTS             *
		 *******************************/

%   Search the parser's own moves for a parse, keeping to the states that fit
%   the forest. Those with the fewest words left, and then the lowest stack, go
%   first, so left recursion and cycles do no harm.

outlook(Setup, Lines, Outlook) :-
    (   Lines = [line(done, _)|_]
    ->  Outlook = over
    ;   findall(State-none, member(line(State, _), Lines), States),
        empty_heap(Empty),
        setup_call_cleanup(trie_new(Seen),
                           ( foldl(queue(Setup, Seen), States, Empty, Heap),
                             search(Heap, Setup, Seen, 2000, Outlook)
                           ),
                           trie_destroy(Seen))
    ).

%   Each state is paired with the first move of the way to it.

search(Heap0, Setup, Seen, Budget, Outlook) :-
    (   Budget =:= 0
    ->  Outlook = unknown
    ;   get_from_heap(Heap0, _, State0-First0, Heap1)
    ->  get_dict(search, Setup, Search),
        findall(State-First,
                limit(10_000,
                      ( tried_move(Search, Action, State0, State),
                        ( First0 == none -> action(First, Action) ; First = First0 )
                      )),
                Next),
        (   memberchk(done-Move, Next)
        ->  Outlook = next(Move, none)
        ;   foldl(queue(Setup, Seen), Next, Heap1, Heap),
            Less is Budget - 1,
            search(Heap, Setup, Seen, Less, Outlook)
        )
    ;   Outlook = lost
    ).

queue(Setup, Seen, State-First, Heap0, Heap) :-
    State = state(Entries, Words),
    get_dict(method, Setup, Method),
    stack_symbols(Method, Entries, Stack),
    length(Words, Left),
    length(Stack, Height),
    (   hopeful(Method, Setup, Entries, Left),
        finite_term(Stack-Left, Finite),
        copy_term(Finite, Key, _),
        trie_insert(Seen, Key)
    ->  trie_property(Seen, value_count(Order)),
        add_to_heap(Heap0, Left-Height-Order, State-First, Heap)
    ;   Heap = Heap0
    ).

hopeful(top_down, Setup, Entries, Left) :-
    game{words: Words, prospects: Prospects} :< Setup,
    findall(Symbol, member(seek(Symbol, _), Entries), Symbols),
    length(Words, End),
    Position is End - Left,
    may_be_found(Prospects, Symbols, Position, End).
hopeful(shift_reduce, Setup, Entries, _) :-
    get_dict(prospects, Setup, Prospects),
    reverse(Entries, [_Goal|Upward]),
    foldl(spanned, Upward, Found, 0, _),
    may_begin_tree(Prospects, Found).

spanned(found(Symbol, Tree), found(Symbol, From, To), From, To) :-
    past_words(Tree, From, To).

past_words(Tree, From, To) :-
    (   Tree = by(_, _, Children)
    ->  foldl(past_words, Children, From, To)
    ;   To is From + 1
    ).
