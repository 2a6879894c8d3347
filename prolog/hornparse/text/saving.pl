:- module(hornparse_saving,
          [ write_atomically/2,         % +File, :Writer
            save_text/2,                % +File, +Text
            check_writable/1            % +File
          ]).
:- autoload(library(filesex), [chmod/2]).
:- autoload(library(zlib), [zopen/3]).
:- use_module('../support/errors', [raise/3]).

/** <module> The one way out to a file

Output goes to a _draft_ in the same folder, which takes the file's place in one
step when it is whole. So whatever ends the work, the file is either as it was
or complete, and the draft is removed.

A program that embeds Prolog handles signals itself. It can add a clause to
`hornparse_saving:draft_hook/1`, which gets the name of each draft before that
is created.
*/

:- meta_predicate write_atomically(+, 1).
:- multifile draft_hook/1.
:- dynamic draft/1.
:- public terminated/1.

%!  write_atomically(+File, :Writer) is semidet.
%
%   Run call(Writer, Stream) on a UTF-8 stream, gzipped if File ends in
%   `.gz`. The output replaces File only once it is whole: an error or an
%   interrupt leaves File as it was. A file that is replaced keeps its
%   permissions, and a symbolic link stays a link to the new content.

write_atomically(File, Writer) :-
    check_writable(File),
    link_target(File, Target),
    draft_name(Target, Draft),
    forall(draft_hook(Draft), true),
    catch(setup_call_cleanup(
              watch(Draft, Handler),
              ( write_draft(File, Target, Draft, Writer),
                rename_file(Draft, Target)
              ),
              discard(Draft, Handler)),
          error(Formal, Context),
          unwritable(Formal, Context, File)).

unwritable(Formal, context(_, Reason), File) :-
    (   subsumes_term(io_error(write, _), Formal)
    ;   subsumes_term(permission_error(_, file, _), Formal)
    ;   subsumes_term(permission_error(open, source_sink, _), Formal)
    ;   subsumes_term(representation_error(max_path_length), Formal)
    ),
    !,
    raise(input, cannot(write, Reason), file(File)).
unwritable(Formal, Context, _) :-
    throw(error(Formal, Context)).

%   Target is where the symbolic link File leads, whether or not a file is
%   there yet; or File itself. It has forward slashes on Windows too.

link_target(File, Target) :-
    prolog_to_os_filename(Path, File),
    follow_links(Path, Target).

%   read_link/3 offers the final target too, but takes `folder/..` out of it,
%   which is wrong if that folder is itself a link. It fails on a circle of links.

follow_links(Path, Target) :-
    (   catch(read_link(Path, Link, _), error(_, _), fail)
    ->  (   is_absolute_file_name(Link)
        ->  Next = Link
        ;   file_directory_name(Path, Folder),
            atomic_list_concat([Folder, /, Link], Next)
        ),
        follow_links(Next, Target)
    ;   Target = Path
    ).

%   The time is in the name because containers that share a folder can have
%   the same process number.

draft_name(Target, Draft) :-
    file_directory_name(Target, Folder),
    current_prolog_flag(pid, Process),
    flag(hornparse_drafts, Count, Count + 1),
    get_time(Now),
    Microseconds is integer(Now * 1.0e6),
    format(atom(Draft), '~w/hornparse-~d-~d-~36r.part',
           [Folder, Process, Count, Microseconds]).

write_draft(File, Target, Draft, Writer) :-
    setup_call_cleanup(open_draft(File, Draft, Out),
                       ( copy_mode(Target, Draft),
                         once(call(Writer, Out)),
                         flush_output(Out)
                       ),
                       close(Out)).

open_draft(File, Draft, Out) :-
    open(Draft, write, Raw, [type(binary)]),
    (   file_name_extension(_, Extension, File),
        downcase_atom(Extension, gz)
    ->  zopen(Raw, Out, [format(gzip)])
    ;   Out = Raw
    ),
    set_stream(Out, type(text)),
    set_stream(Out, encoding(utf8)),
    set_stream(Out, newline(posix)).

%   library(filesex) can read a mode, but does not export the predicate. Some
%   file systems have no modes, which is no reason to lose the work.

copy_mode(Old, Draft) :-
    (   exists_file(Old)
    ->  catch(( use_module(library(filesex), []),
                files_ex:file_mode_(Old, Mode),
                Permissions is Mode /\ 0o777,
                chmod(Draft, Permissions)
              ),
              error(_, _),
              true)
    ;   true
    ).

%   SIGTERM would end swipl without running a cleanup. While there is a draft we
%   catch it, unless the user's program does. Handler is the one to put back.

watch(Draft, Handler) :-
    assertz(draft(Draft)),
    (   current_prolog_flag(signals, true),
        current_prolog_flag(unix, true),
        on_signal(term, Old, Old),
        Old = '$foreign_function'(_)
    ->  on_signal(term, Handler, terminated)
    ;   Handler = none
    ).

terminated(_Signal) :-
    forall(draft(Draft), discard(Draft, none)),
    halt(143).

discard(Draft, Handler) :-
    catch(delete_file(Draft), error(_, _), true),
    retractall(draft(Draft)),
    (   Handler == none
    ->  true
    ;   on_signal(term, _, Handler)
    ).

%!  save_text(+File, +Text) is det.
%
%   File has Text, or is left as it was.

save_text(File, Text) :-
    write_atomically(File, write_text(Text)).

write_text(Text, Out) :-
    write(Out, Text).

%!  check_writable(+File) is det.
%
%   Raise the error that writing File would give. Call it before long work.

check_writable(File) :-
    link_target(File, Target),
    file_directory_name(Target, Folder),
    (   exists_directory(File)
    ->  raise(input, folder_for_file, file(File))
    ;   access_file(File, exist),
        \+ exists_file(File)
    ->  raise(input, cannot(write, 'it is not a regular file'), file(File))
    ;   \+ exists_directory(Folder)
    ->  raise(input, no_such_folder(Folder), file(File))
    ;   \+ access_file(Folder, write)
    ->  raise(input, cannot(write, 'permission denied'), file(File))
    ;   true
    ).
