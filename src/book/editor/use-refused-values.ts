/**
 * Text that a field refused is not saved with the post. This keeps it, and says so above the canvas.
 */
import { useEvent } from '@wordpress/compose';
import { dispatch, useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { useEffect, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';

import type { PostMeta } from '../model/field';
import { findField } from './fields';
import { goToField } from './sidebar';
import { useFormState, type FormState } from './use-form-state';

const NOTICE = 'flyleaf-refused-values';

interface Refusal {
	name: string;
	label: string;
	error: string;
}

// The state of a post's form. Its refused text outlasts a reload of the tab.
export function useKeptFormState( postId: number, meta?: PostMeta ) {
	// The sites of a network can share an origin.
	const key = `${ NOTICE }:${ new URL( '.', location.href ).pathname }:${ postId }`;
	const state = useFormState( meta, () => readDrafts( key ) );
	const refused = JSON.stringify(
		Object.fromEntries(
			state.invalidFields.map( ( name ) => [
				name,
				state.drafts[ name ],
			] )
		)
	);

	useEffect( () => writeDrafts( key, refused ), [ key, refused ] );

	return state;
}

// Shows the notice on a save, and when the returned function says that the form is out of sight.
export function useRefusedNotice( state: FormState ): () => void {
	const [ refusals, setRefusals ] = useState( () => listRefusals( state ) );
	const warn = useEvent( () => setRefusals( listRefusals( state ) ) );
	const discard = useEvent( () =>
		refusals.forEach( ( { name } ) => state.setDraft( name, undefined ) )
	);
	const isSaving = useSelect(
		( select ) => select( editorStore ).isSavingPost(),
		[]
	);

	const unfixed = refusals.filter( ( { name } ) =>
		state.invalidFields.includes( name )
	);
	if ( unfixed.length < refusals.length ) {
		setRefusals( unfixed );
	}

	useEffect( () => {
		if ( isSaving ) {
			warn();
		}
	}, [ isSaving, warn ] );

	useEffect( () => {
		if ( refusals.length ) {
			showNotice( refusals, discard );
			return () => void dispatch( noticesStore ).removeNotice( NOTICE );
		}
	}, [ refusals, discard ] );

	return warn;
}

function listRefusals( { invalidFields, drafts }: FormState ): Refusal[] {
	return invalidFields.map( ( name ) => ( {
		name,
		label: findField( name )?.label ?? name,
		error: drafts[ name ]?.error ?? '',
	} ) );
}

function showNotice( refusals: Refusal[], discard: () => void ) {
	const reasons = refusals.map( ( { label, error } ) =>
		/* translators: 1: A field's label. 2: What is wrong with its value. */
		sprintf( __( '%1$s: %2$s', 'flyleaf' ), label, error )
	);
	const fixes = refusals.map( ( { name, label } ) => ( {
		/* translators: %s: A field's label. */
		label: sprintf( __( 'Fix %s', 'flyleaf' ), label ),
		onClick: () => goToField( name ),
	} ) );

	void dispatch( noticesStore ).createErrorNotice(
		[
			__( 'Some book details are not saved.', 'flyleaf' ),
			...reasons,
		].join( ' ' ),
		{
			id: NOTICE,
			isDismissible: false,
			actions: [
				...fixes,
				{
					label: __( 'Discard what I typed', 'flyleaf' ),
					onClick: discard,
				},
			],
		}
	);
}

// A browser may forbid storage. The text then lasts as long as the page.
function readDrafts( key: string ): FormState[ 'drafts' ] {
	try {
		return { ...JSON.parse( sessionStorage.getItem( key ) ?? '{}' ) };
	} catch {
		return {};
	}
}

function writeDrafts( key: string, json: string ) {
	try {
		if ( json === '{}' ) {
			sessionStorage.removeItem( key );
		} else {
			sessionStorage.setItem( key, json );
		}
	} catch {}
}
