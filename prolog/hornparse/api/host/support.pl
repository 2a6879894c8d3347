% Errors, limits and files: a part of door.pl.

:- offer(compiled_code, [use_compiled_code/0]).
:- offer('../../formats/source_kind', [source_kind/2]).
:- offer('../../support/errors', [message_text/2, raise/2, raise/3, warn/2]).
:- offer('../../support/limits', [current_limit/2, memory_error/2, set_limit/2]).
:- offer('../../text/reading', [read_lines/2, read_lines/3, set_outputs/1, source_name/2]).
:- offer('../../text/saving', [check_writable/1, save_text/2]).
