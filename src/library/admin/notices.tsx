import { Notice, type NoticeList, SnackbarList } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect, useRef } from '@wordpress/element';
import { store as noticesStore } from '@wordpress/notices';
import type { ComponentProps } from 'react';

import { ErrorText } from '../dialog/error-notice';
import { TermsFailure } from './use-terms';

type ListProps = ComponentProps< typeof NoticeList > &
	ComponentProps< typeof SnackbarList >;

function useNotices( type: 'default' | 'snackbar' ) {
	const all = useSelect(
		( select ) => select( noticesStore ).getNotices(),
		[]
	);
	const { removeNotice } = useDispatch( noticesStore );
	const notices = all.filter( ( notice ) => notice.type === type );

	return {
		notices: notices as ListProps[ 'notices' ],
		onRemove: ( id: string ) => void removeNotice( id ),
	};
}

export function Notices() {
	const { notices, onRemove } = useNotices( 'default' );
	const ref = useRef< HTMLDivElement >( null );
	const latest = notices[ notices.length - 1 ];

	// Scrolls to a new error, which a long list may have pushed off screen.
	useEffect( () => {
		if ( latest ) {
			ref.current?.scrollIntoView( { block: 'nearest' } );
		}
	}, [ latest ] );

	return (
		<div ref={ ref } className="flyleaf-library__notices">
			<TermsFailure />
			{ notices.map( ( { id, content, ...notice } ) => (
				<Notice
					key={ id }
					{ ...notice }
					onRemove={ () => onRemove( id ) }
				>
					<ErrorText message={ content } />
				</Notice>
			) ) }
		</div>
	);
}

export function Snackbars() {
	return (
		<SnackbarList
			{ ...useNotices( 'snackbar' ) }
			className="flyleaf-library__snackbars"
		/>
	);
}
