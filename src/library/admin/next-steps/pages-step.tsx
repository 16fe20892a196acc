import { useEffect, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { addPages, fetchPages, type Page } from '../../actions/pages';
import { ErrorNotice } from '../../dialog/error-notice';
import { LoadFailure } from '../../dialog/load-failure';
import { NextStep } from '../../dialog/next-step';
import { useFetched } from '../../dialog/use-fetched';
import { editUrl } from '../../settings';

export function PagesStep() {
	const { data, ...loading } = useFetched( fetchPages );
	const [ added, setAdded ] = useState< Page[] >();
	const [ isBusy, setIsBusy ] = useState( false );
	const [ error, setError ] = useState< string >();
	const listRef = useRef< HTMLUListElement >( null );
	const pages = added ?? data;
	const existing = pages?.filter( ( { id } ) => id ) ?? [];
	const isComplete = existing.length === pages?.length;

	// The button that had the focus has gone.
	useEffect( () => added && listRef.current?.focus(), [ added ] );

	async function add() {
		setIsBusy( true );
		const outcome = await addPages();
		setIsBusy( false );
		setAdded( outcome.ok ? outcome.result : undefined );
		setError( outcome.ok ? undefined : outcome.message );
	}

	const item = ( page: Page ) => (
		<li key={ page.name }>
			<a href={ page.isPublished ? page.link : editUrl( page.id ) }>
				{ page.title }
			</a>{ ' ' }
			<span>{ describePage( page ) }</span>{ ' ' }
			{ added && page.name === 'about' && page.isPublished && (
				<a href={ editUrl( page.id ) }>
					{ __( 'Introduce yourself', 'flyleaf' ) }
				</a>
			) }
		</li>
	);

	return (
		<NextStep
			title={ __( 'Add the Index, Year and About pages', 'flyleaf' ) }
			text={
				isComplete
					? __( 'Your site has all three.', 'flyleaf' )
					: __(
							'Publishes them, filled from your books, and links to them from your menu.',
							'flyleaf'
						)
			}
			button={
				! isComplete && {
					children: __( 'Add pages', 'flyleaf' ),
					isBusy,
					disabled: isBusy,
					accessibleWhenDisabled: true,
					onClick: add,
				}
			}
		>
			<ErrorNotice message={ error } />
			{ ! pages && ! error && (
				<LoadFailure
					{ ...loading }
					text={ __( 'Your pages could not be loaded.', 'flyleaf' ) }
				/>
			) }
			{ existing.length > 0 && (
				<ul
					ref={ listRef }
					tabIndex={ -1 }
					aria-label={ __( 'Your pages', 'flyleaf' ) }
				>
					{ existing.map( item ) }
				</ul>
			) }
		</NextStep>
	);
}

function describePage( { isPublished, isInMenu }: Page ) {
	if ( ! isPublished ) {
		return isInMenu
			? __( 'Edit and publish it, and it joins your menu.', 'flyleaf' )
			: __( 'Edit and publish it, then add it to your menu.', 'flyleaf' );
	}
	return isInMenu
		? __( 'Published, and in your menu.', 'flyleaf' )
		: __(
				'Published, but not in your menu. Add it under Appearance > Editor > Navigation.',
				'flyleaf'
			);
}
