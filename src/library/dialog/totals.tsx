import { speak } from '@wordpress/a11y';
import { useEffect } from '@wordpress/element';

import { formatNumber } from '../../book/model/format';
import { withCount } from './with-count';

export type Total = [ label: string, count: number ];

export function Totals( { totals }: { totals: Total[] } ) {
	const announcement = totals
		.map( ( total ) => withCount( ...total ) )
		.join( ' ' );
	useEffect( () => speak( announcement ), [ announcement ] );

	return (
		<dl className="flyleaf-dialog__totals">
			{ totals.map( ( [ label, count ] ) => (
				<div key={ label }>
					<dt>{ label }</dt>
					<dd>{ formatNumber( count ) }</dd>
				</div>
			) ) }
		</dl>
	);
}
