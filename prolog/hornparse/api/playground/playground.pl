:- module(hornparse_playground,
          [ playground_reply/2,         % +Request, -Json
            close_javascript/0
          ]).
:- use_module('../../messages/hook', []).
:- autoload(library(lists), [member/2]).
:- autoload(library(prolog_wrap), [wrap_predicate/4]).
:- use_module('../../views/markup/json_text', [compact_json_text/2]).
:- use_module(draft, [error_finding/2]).
:- autoload('../../formats/grammars/notations/notation_table', [notation_names/1]).
:- autoload('../../text/reading', [read_lines/3]).
:- autoload(parse_replies, [check_reply/2, parse_reply/2, picture_reply/2]).
:- autoload(query_replies, [next_reply/1, program_reply/2, query_reply/2]).
:- autoload(step_replies, [algorithms_reply/2, practice_reply/2, row_reply/2, run_reply/2]).

/** <module> The playground's one way into Prolog

The playground is a page on which this library runs, in SWI-Prolog's
WebAssembly build. The page writes the texts that are being edited to files,
sends a request, and draws the reply. A request carries all that its reply
depends on, so the page may end Prolog at any moment and start a new one. Only
the next answer of a query is an exception.

    ?- playground_reply(_{ask: parse, file: restaurant, second: '', start: '', revision: 1,
                          sentence: 'he slept', decisions: [], most: 4}, Json).
    Json = "{\"status\":\"1 tree\", ...}".

All of a request may have come from a link. So no grammar is trusted, and no
text is read as a goal outside the sandbox. pybridge/playground/ has the page.
*/

%!  playground_reply(+Request:dict, -Json:string) is det.
%
%   Json is an object. If the request raises an error, its one key is `error`,
%   with a finding of draft.pl. Text in Request is atoms.

playground_reply(Request, Json) :-
    get_dict(ask, Request, Ask),
    (   catch(reply(Ask, Request, Found), Error, failure(Error, Found))
    ->  Pairs = Found
    ;   failure(format('The request "~w" failed.', [Ask]), Pairs)
    ),
    compact_json_text(json(Pairs), Json).

failure(Error, [error=Finding]) :-
    error_finding(Error, Finding).

reply(parse, Request, Pairs) :- parse_reply(Request, Pairs).
reply(check, Request, Pairs) :- check_reply(Request, Pairs).
reply(picture, Request, Pairs) :- picture_reply(Request, Pairs).
reply(algorithms, Request, Pairs) :- algorithms_reply(Request, Pairs).
reply(row, Request, Pairs) :- row_reply(Request, Pairs).
reply(run, Request, Pairs) :- run_reply(Request, Pairs).
reply(practice, Request, Pairs) :- practice_reply(Request, Pairs).
reply(program, Request, Pairs) :- program_reply(Request, Pairs).
reply(query, Request, Pairs) :- query_reply(Request, Pairs).
reply(notations, _, [names=Names]) :- notation_names(Names).
reply(next, _, Pairs) :- next_reply(Pairs).
reply(decode, Request, [text=Text]) :-
    get_dict(file, Request, File),
    read_lines(File, Lines, [compose(false)]),
    with_output_to(string(Text), forall(member(Line, Lines), writeln(Line))).

%!  close_javascript is det.
%
%   Shut the three foreign predicates by which library(wasm) calls JavaScript, so
%   that no goal gets there, inside the sandbox or not. That library also has a
%   sleep/1 of its own, which would call one.

close_javascript :-
    forall(( member(Head, ['$js_call'(_, _), '$await'(_, _), js_run_script(_)]),
             current_predicate(_, wasm:Head)
           ),
           wrap_predicate(wasm:Head, hornparse, _,
                          throw(error(permission_error(call, javascript, Head), _)))),
    ( predicate_property(user:sleep(_), imported_from(wasm)) -> abolish(user:sleep/1) ; true ).
