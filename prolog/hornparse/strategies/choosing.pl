:- module(hornparse_choosing,
          [ chosen_graph/6,             % +Grammar, +Words, +Start, -Name, -Graph, -Why
            tell_choice/2,              % +Grammar, +Why
            traced_algorithm/4,         % +Grammar, +Start, +Options, -Name
            first_time/2,               % +Grammar, +Key
            warn_if_unsound/3           % +Grammar, +Start, +Name
          ]).
:- use_module('../support/errors', [note/2, warn/2]).
:- use_module('../support/limits', [current_limit/2]).
:- use_module('../grammar/grammar',
              [grammar_module/4, grammar_property/2, grammar_rule/4, rule_place/3]).
:- use_module('../engine/engine', [engine_graph/4]).
:- autoload('../engine/unification/rule_clauses', [warily/1]).
:- autoload('../grammar/dcg/soundness', [order_dependence/3]).
:- autoload(runs, [strategy_graph/6]).

/** <module> The algorithm for a user who names none

Where phrase/2 ends, a DCG is to have the same solutions here, and where it would
loop on left recursion, we are to end anyway. The choice is, in this order:

  1. the engine, if grammar/dcg/soundness.pl finds that order cannot matter;
  2. Prolog's own search, if it does matter, or if the engine meets a goal or a
     growing category that needed a value from above in order to end;
  3. the same with tables for the left-recursive categories, if that search is
     seen to go round without reading a word.

    ?- load_grammar(text("s --> [a], !."), G), chosen_graph(G, [a], s, Name, _, Why).
    Name = dcg, Why = search(control(1, cut), false).
*/

%!  chosen_graph(+Grammar, +Words, +Start, -Name, -Graph, -Why) is det.
%
%   Graph has the trees, and Name is the algorithm that found them. Why is
%   `engine` or search(Reason, Tabled). Reason is one of order_dependence/3, or
%   stopped(Error) for the engine's error.

chosen_graph(Grammar, Words, Start, Name, Graph, Why) :-
    (   \+ ( grammar_property(Grammar, prolog(_)),
             grammar_property(Grammar, kind(unification))
           )
    ->  engine_graph(Grammar, Words, Start, Graph)
    ;   order_dependence(Grammar, Start, Reason)
    ->  searched(Grammar, Words, Start, Reason, Graph, Tabled)
    ;   catch(warily(engine_graph(Grammar, Words, Start, Graph)),
              error(hornparse(Class, Problem), Place),
              ( Reason = stopped(error(hornparse(Class, Problem), Place)),
                after_engine(Grammar, Words, Start, Reason, Graph, Tabled)
              ))
    ),
    (   var(Reason)
    ->  Name-Why = engine-engine
    ;   Why = search(Reason, Tabled),
        ( Tabled == true, \+ has_control(Grammar) -> Name = 'tabled-dcg' ; Name = dcg )
    ).

has_control(Grammar) :-
    grammar_rule(Grammar, _, _, Body),
    memberchk(control(_, _), Body),
    !.

%   If the search meets a limit too, the engine's names the rule better.

after_engine(Grammar, Words, Start, stopped(Error), Graph, Tabled) :-
    Error = error(hornparse(_, Problem), _),
    (   Problem = out_of_budget(_)
    ->  throw(Error)
    ;   catch(searched(Grammar, Words, Start, stopped(Error), Graph, Tabled),
              error(hornparse(limit, Other), Place),
              (   Problem = growing_rule(_, _, _),
                  Other \= cyclic_solution
              ->  throw(Error)
              ;   throw(error(hornparse(limit, Other), Place))
              ))
    ).

%   Tables hold every tree, so they are no help where the engine had too many.

searched(Grammar, Words, Start, Reason, Graph, Tabled) :-
    once(current_limit(variants, Most)),
    Options = [most_solutions(Most)],
    catch(( strategy_graph(strategy(dcg, native(dcg, false), Options), Grammar, Words, Start,
                           [], Graph),
            Tabled = false
          ),
          error(hornparse(refusal, strategy_hazard(_, _, _, _)), _),
          (   Reason = stopped(Error),
              Error = error(hornparse(_, growing_rule(variants, _, _)), _)
          ->  throw(Error)
          ;   strategy_graph(strategy('tabled-dcg', native(dcg, left_recursion), Options),
                             Grammar, Words, Start, [], Graph),
              Tabled = true
          )).

%!  tell_choice(+Grammar, +Why) is det.
%
%   Say why the engine was not used, once for each grammar and reason. Tables
%   change the order of solutions and run a goal only once, so with cuts or
%   effects that is a warning.

tell_choice(_, engine) :-
    !.
tell_choice(Grammar, search(Reason, Tabled)) :-
    (   Reason = stopped(error(hornparse(_, Problem), Place))
    ->  functor(Problem, Key, _)
    ;   arg(1, Reason, Key),
        rule_place(Grammar, Key, Place)
    ),
    (   \+ first_time(Grammar, chosen(Key, Tabled))
    ->  true
    ;   Tabled == true,
        (   Reason = control(_, Name),
            memberchk(Name, [cut, if_then_else, negation])
        ;   Reason = effect(_, _)
        ;   commits(Grammar)
        )
    ->  warn(chose_search(Reason, doubtful), Place)
    ;   note(chose_search(Reason, Tabled), Place)
    ).

commits(Grammar) :-
    grammar_rule(Grammar, _, _, Body),
    ( memberchk(control(cut, _), Body) ; memberchk(control(if_then_else, _), Body) ),
    !.

%!  first_time(+Grammar, +Key) is semidet.
%
%   True once for each Key, so that a corpus does not repeat a message.

first_time(Grammar, Key) :-
    grammar_module(Grammar, told, declare_told, Module),
    \+ Module:told(Key),
    assertz(Module:told(Key)).

declare_told(Module) :-
    dynamic(Module:told/1).

%!  traced_algorithm(+Grammar, +Start, +Options, -Name) is det.
%
%   Name is the algorithm that Options ask a trace of. The default is `earley`,
%   or `dcg` for a grammar that needs Prolog's own search.

traced_algorithm(Grammar, Start, Options, Name) :-
    (   memberchk(algorithm(Name), Options)
    ->  warn_if_unsound(Grammar, Start, Name)
    ;   grammar_property(Grammar, program(_)),
        order_dependence(Grammar, Start, Reason)
    ->  Name = dcg,
        tell_choice(Grammar, search(Reason, false))
    ;   Name = earley
    ).

%!  warn_if_unsound(+Grammar, +Start, +Name) is det.
%
%   Warn, once, if the algorithm Name may find other solutions than Prolog does.
%   One that cannot honour a control item refuses the grammar by itself.

warn_if_unsound(Grammar, Start, Name) :-
    (   grammar_property(Grammar, program(_)),
        order_dependence(Grammar, Start, Reason),
        unsound(Reason, Name, Id),
        first_time(Grammar, unsound(Name))
    ->  rule_place(Grammar, Id, Place),
        warn(unsound_algorithm(Name, Reason), Place)
    ;   true
    ).

unsound(effect(Id, _), Name, Id) :-
    \+ memberchk(Name, [dcg, clauses, 'top-down']).
unsound(inherited(Id, _), Name, Id) :-
    \+ memberchk(Name, [ dcg, clauses, 'top-down', 'top-down-breadth-first', 'tabled-dcg',
                         'tabled-clauses'
                       ]).
