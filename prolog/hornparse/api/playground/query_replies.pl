:- module(hornparse_query_replies,
          [ query_reply/2,              % +Request, -Pairs
            next_reply/1,               % -Pairs
            program_reply/2             % +Request, -Pairs
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [member/2]).
:- use_module('../../formats/files/prolog_program', [program_terms/5]).
:- use_module('../../grammar/sandbox/sandbox', [fill_sandbox/3, sandbox_call/2]).
:- use_module('../../support/errors', [raise/2]).
:- use_module('../../support/module_pool', [take_module/1]).
:- use_module('../../text/reading', [read_lines/2]).
:- use_module(draft, [draft_grammar/2, with_warnings/2]).
:- autoload('../strategies', [grammar_program/3]).

/** <module> The playground's query box

A query runs on a program in the sandbox, in an engine that keeps its place
between answers. What the program asserts stays until its text changes, as at a
top level. What it prints goes to standard error, which the page shows.
*/

:- dynamic consulted/2,                 % Text, Box
           running/1.                   % Engine

most(inferences, 10_000_000).           % for one answer
most(characters, 20_000).

%!  query_reply(+Request:dict, -Pairs:list) is det.
%
%   Begin Request's `query` on the text of its `program`. Pairs are those of
%   next_reply/1, and the `warnings` of the program if it was read anew.

query_reply(Request, [warnings=Warnings|Pairs]) :-
    end_query,
    _{program: Program, query: Query} :< Request,
    with_warnings(program_box(Program, Box), Warnings),
    query_term(Query, Box, Goal, Names),
    engine_create(Answer, answer(Box, Goal, Names, Answer), Engine),
    assertz(running(Engine)),
    next_reply(Pairs).

%!  next_reply(-Pairs:list) is det.
%
%   Pairs have the next `answer` as the top level would print it, which is
%   "false" when there is none, and whether there may be `more`.

next_reply([answer=Text, more= @(More)]) :-
    (   running(Engine)
    ->  true
    ;   raise(usage, query_was_ended)
    ),
    (   catch(engine_next(Engine, Found), Error, ( end_query, throw(Error) ))
    ->  Found = Text-More
    ;   Text-More = "false"-false
    ),
    ( More == true -> true ; end_query ).

end_query :-
    forall(retract(running(Engine)), catch(engine_destroy(Engine), error(_, _), true)).

%   The operators stay in the box, so it does not go back to the pool.

program_box(Program, Box) :-
    (   consulted(Program, Known)
    ->  Box = Known
    ;   read_lines(text(Program), Lines),
        program_terms(Lines, program, [], Terms, Declarations),
        findall(Clause, ( member(Term-_, Terms), clause_of(Term, Clause) ), Clauses),
        take_module(Box),
        forall(member(op(Priority, Type, Name), Declarations), op(Priority, Type, Box:Name)),
        fill_sandbox(Clauses, Declarations, Box),
        retractall(consulted(_, _)),
        assertz(consulted(Program, Box))
    ).

clause_of(Term, Clause) :-
    ( subsumes_term((_ --> _), Term) -> dcg_translate_rule(Term, Clause) ; Clause = Term ).

%   A quasi-quotation would run code as it is read, so it is kept apart and refused.

query_term(Query, Box, Goal, Names) :-
    term_string(Term, Query, [module(Box), variable_names(Names), quasi_quotations(Quotations)]),
    (   Quotations \== []
    ->  raise(grammar, prolog_syntax(quasi_quotation))
    ;   subsumes_term((?- _), Term)
    ->  Term = (?- Goal)
    ;   Goal = Term
    ).

answer(Box, Goal, Names, Text-More) :-
    most(inferences, Most),
    call_with_inference_limit(sandbox_call(Box, Goal), Most, Result),
    (   Result == inference_limit_exceeded
    ->  raise(limit, out_of_budget(Most))
    ;   ( Result == ! -> More = false ; More = true ),
        bindings_text(Box, Names, Text)
    ).

bindings_text(Box, Names0, Text) :-
    copy_term(Names0, Names, Delayed),
    foldl(binding, Names, Bindings, []),
    term_variables(Bindings-Delayed, Anonymous),
    foldl(name_anonymous, Anonymous, 0, _),
    Options = [ quoted(true), numbervars(true), spacing(next_argument), cycles(true),
                module(Box), priority(699)
              ],
    findall(Line,
            (   member(Name=Value, Bindings),
                format(string(Line), '~w = ~W', [Name, Value, Options])
            ;   member(Qualified, Delayed),
                strip_module(Qualified, _, Goal),
                format(string(Line), '~W', [Goal, Options])
            ),
            Lines),
    ( Lines == [] -> Whole = true ; atomic_list_concat(Lines, ',\n', Whole) ),
    most(characters, Most),
    ( sub_string(Whole, 0, Most, _, Start) -> string_concat(Start, " ...", Text) ; Text = Whole ).

%   A variable that is still free stands for itself in the other values.

binding(Name=Value) -->
    (   { var(Value) }
    ->  { Value = '$VAR'(Name) }
    ;   { sub_atom(Name, 0, _, _, '_') }
    ->  []
    ;   [Name=Value]
    ).

name_anonymous('$VAR'(Name), Number, Next) :-
    format(atom(Name), '_~W', ['$VAR'(Number), [numbervars(true)]]),
    Next is Number + 1.

%!  program_reply(+Request:dict, -Pairs:list) is det.
%
%   Pairs have the `text` of the grammar as a tabled DCG that builds trees.

program_reply(Request, [text=Text]) :-
    draft_grammar(Request, Grammar),
    grammar_program(Grammar, Text, [algorithm('tabled-dcg')]).
