:- module(hornparse_native,
          [ native_result/5             % +Name, +Form, +Tabled, +Task, -Result
          ]).
:- use_module(library(apply), [exclude/3]).
:- use_module(library(lists), [append/3, clumped/2, member/2]).
:- use_module(library(option), [option/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../../support/errors', [raise/2]).
:- use_module('../../support/limits', [current_limit/2]).
:- use_module('../../grammar/grammar',
              [grammar_module/4, grammar_property/2, grammar_rule/4]).
:- use_module('../search/state_views', [nearest/2]).
:- use_module('../machinery/hazards', [check_growth/5, refuse/4]).
:- use_module('../machinery/watch',
              [count_step/2, new_watch/3, record/2, recording/1, watch_events/2]).
:- use_module(program,
              [nonterminal/5, program_predicates/4, rule_clause/4, support_clauses/3]).

/** <module> Parsing by Prolog's own search

The grammar is compiled to a program (see program.pl) and simply called. Each
clause reports when it is tried and when it exits, as moves like those of
search.pl. The stack on show is the chain of categories that are open.

With tabling, a context-free grammar runs without its tree argument. The
answers in the tables are then a chart, and stay few however many trees
there are.

The global variable `hornparse_native` has `run(Name, Task, Input, Table)`, where
Table is `none` or `table(Exits, Counts)`. `hornparse_native_path` has
`path(Step, Depth, Open)`, which backtracking restores.
*/

:- public try/5, exit/5, rest/3, taken/5, word/3.

%!  native_result(+Name, +Form, +Tabled:boolean, +Task, -Result) is det.
%
%   Result (see forests.pl) is what the program of this Form finds.

native_result(Name, Form, Tabled, Task, Result) :-
    Task = task(Grammar, _, _, _, _),
    (   Tabled == false
    ->  answers(Name, style(Form, true, run), none, Task, Derivations),
        Result = derivations(Derivations)
    ;   ( grammar_property(Grammar, kind(context_free)) -> Trees = false ; Trees = true ),
        new_watch(none, true, Exits),
        setup_call_cleanup(
            trie_new(Counts),
            catch(answers(Name, style(Form, Trees, run), table(Exits, Counts), Task, Found),
                  error(type_error(free_of_attvar, _), _),
                  raise(refusal, pending_constraint)),
            trie_destroy(Counts)),
        watch_events(Exits, Arcs0),
        in_stable_order(Arcs0, Arcs),
        (   Trees == false
        ->  Result = items(Arcs)
        ;   in_stable_order(Found, Derivations),
            Result = both(Derivations, Arcs)
        )
    ).

%   The order of a table's answers differs from one process to the next.

in_stable_order(Terms, Sorted) :-
    findall(Key-Term,
            ( member(Term, Terms), copy_term(Term, Key, _), numbervars(Key, 0, _) ),
            Pairs0),
    sort(1, @<, Pairs0, Pairs),
    findall(Term, member(_-Term, Pairs), Sorted).

answers(Name, Style, Table, Task, Trees) :-
    Task = task(Grammar, Words, Start, Options, _),
    ( Table == none -> Tabled = false ; Tabled = true ),
    grammar_module(Grammar, program(Style, Tabled), compile(Style, Tabled, Grammar),
                   Module),
    nonterminal(Style, Grammar, Start, Tree, Call),
    compound_name_arguments(Input, words, Words),
    length(Words, Length),
    ( arg(1, Style, dcg) -> From-To = Words-[] ; From-To = 0-Length ),
    ( option(first(true), Options) -> Most = 1 ; Most = inf ),
    call_cleanup(
        findall(Tree,
                ( b_setval(hornparse_native, run(Name, Task, Input, Table)),
                  b_setval(hornparse_native_path, path(0, -1, [])),
                  functor(Call, Predicate, _),
                  current_predicate(Module:Predicate/_),
                  limit(Most, whole(Table, Module:Call, From, To)),
                  b_getval(hornparse_native_path, path(_, _, Open)),
                  report(accept, Open, To)
                ),
                Trees),
        abolish_module_tables(Module)).

%   The table of a ground call is closed at its first answer, and the other
%   ways to that answer would go unseen.

whole(Table, Call, From, To) :-
    ( Table == none -> End = To ; true ),
    call(Call, From, End),
    End = To.

compile(Style, Tabled, Grammar, Module) :-
    program_predicates(Style, Grammar, Defined, Undefined),
    forall(( member(Indicator, Defined) ; member(Indicator, Undefined) ),
           dynamic(Module:Indicator)),
    (   Tabled == true
    ->  forall(member(Indicator, Defined), table(Module:Indicator))
    ;   true
    ),
    forall(rule_clause(Style, Grammar, _, Clause), add_clause(Module, Clause)),
    (   arg(1, Style, positions)
    ->  assertz(Module:(word(Word, From, To) :- hornparse_native:word(Word, From, To)))
    ;   support_clauses(Style, Grammar, Support),
        forall(member(Clause, Support), add_clause(Module, Clause))
    ).

add_clause(Module, Given) :-
    ( Given = (_ --> _) -> dcg_translate_rule(Given, Clause) ; Clause = Given ),
    assertz(Module:Clause).

%   What the compiled clauses call. All but word/3 are nonterminals.

word(Word, From, To) :-
    b_getval(hornparse_native, run(_, _, Input, _)),
    Next is From + 1,
    arg(Next, Input, Word),
    To = Next.

rest(Words, Words, Words).

taken(Before, Children0, Children, Words, Words) :-
    (   append(Taken, Rest, Before),
        Rest == Words
    ->  append(Taken, Children, Children0)
    ;   Children0 = Children
    ).

try(Id, Head, entry(Here, Open), Here, Here) :-
    b_getval(hornparse_native, run(Name, Task, _, Table)),
    (   Table == none
    ->  b_getval(hornparse_native_path, path(_, _, Open)),
        ( Open = [open(_, _, Same, Count0)|_], same_term(Same, Here) -> true ; Count0 = 0 ),
        Count is Count0 + 1,
        check_nesting(Name, Task, Open, Count)
    ;   Open-Count = []-1,
        check_tabled(Id, Head, Here, Here, call)
    ),
    report(try(Id), [open(Id, Head, Here, Count)|Open], Here).

exit(Id, Head, entry(Start, Open), Here, Here) :-
    b_getval(hornparse_native, run(_, Task, Input, Table)),
    (   Table = table(Exits, _)
    ->  check_tabled(Id, Head, Start, Here, answer),
        arg(1, Task, Grammar),
        once(grammar_rule(Grammar, Id, Head, Items)),
        exclude(is_goal, Items, Body),
        position(Start, Input, From),
        position(Here, Input, To),
        record(Exits, arc(Head, Body, [], From, To))
    ;   true
    ),
    report(exit(Id), Open, Here).

is_goal(goal(_)).

%   Arguments and cuts can end a left recursion, so a unification grammar is
%   stopped only once it is seen to go round without reading.

check_nesting(Name, task(Grammar, _, _, Options, _), Open, Count) :-
    (   Count > 10,
        once(current_limit(category_depth, Most)),
        Count > Most,
        grammar_property(Grammar, kind(unification)),
        \+ option(max_steps(_), Options)
    ->  findall(Id, limit(Most, member(open(Id, _, _, _), Open)), Ids),
        msort(Ids, Sorted),
        clumped(Sorted, Tally),
        sort(2, @>=, Tally, [Commonest-_|_]),
        refuse(Name, nesting(Most), Grammar, Commonest)
    ;   true
    ).

%   A call may hold what has been built from all the words before it.

check_tabled(Id, Head, Start, Here, What) :-
    (   compound(Head)
    ->  b_getval(hornparse_native, run(_, task(Grammar, _, _, _, _), Input, Table)),
        Table = table(_, Counts),
        ( What == call -> From = -1 ; position(Start, Input, From) ),
        position(Here, Input, To),
        (   trie_insert(Counts, seen(Head, From, To), 0)
        ->  once(grammar_rule(Grammar, Id, _, Body)),
            check_growth(Grammar, Counts, rule(Head, Body), From, To)
        ;   true
        )
    ;   true
    ).

position(Here, Input, Position) :-
    (   integer(Here)
    ->  Position = Here
    ;   compound_name_arity(Input, _, Length),
        length(Here, Left),
        Position is Length - Left
    ).

report(Action, Open, Here) :-
    b_getval(hornparse_native, run(_, task(_, Words, _, _, Watch), _, Table)),
    count_step(Watch, Number),
    (   Table == none
    ->  b_getval(hornparse_native_path, path(Parent, Depth0, _)),
        Depth is Depth0 + 1,
        b_setval(hornparse_native_path, path(Number, Depth, Open))
    ;   Parent is Number - 1,
        Depth = 0
    ),
    (   recording(Watch)
    ->  nearest(Open, Innermost),
        findall(Item,
                ( member(Frame, Innermost),
                  ( Frame = open(_, Head, _, _) -> Item = cat(Head) ; Item = Frame )
                ),
                Stack),
        (   integer(Here)
        ->  length(Read, Here),
            append(Read, Rest, Words)
        ;   Rest = Here
        ),
        nearest(Rest, Input),
        record(Watch, move(Action, Parent, Depth, view(Stack, Input, [])))
    ;   true
    ).
